package mortise.viewport.render;

/**
 * How a line is painted.
 *
 * @param depthBias added to the line's depth, so that the line reliably appears in front of or
 *     behind a face in which it lies
 * @param hiddenOpacity the fraction of its opacity that the line keeps behind a face
 * @param objectId the object to which the line belongs; see {@link Raster#objectIds}
 */
record LineStyle(
    int color,
    double width,
    double opacity,
    double depthBias,
    double hiddenOpacity,
    int objectId) {}
