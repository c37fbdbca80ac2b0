package mortise.viewport.render;

/**
 * How a line is painted.
 *
 * @param depthBias added to its depth, so that it wins or loses against a face that it lies in
 * @param hiddenOpacity the share of its opacity that it keeps behind a face
 * @param objectId see {@link Raster#objectIds}
 */
record LineStyle(
    int color,
    double width,
    double opacity,
    double depthBias,
    double hiddenOpacity,
    int objectId) {}
