package mortise.viewport.render;

/**
 * How a line is painted.
 *
 * @param lift added to its depth, so that it wins or loses against a face that it lies in
 * @param behind the share of its opacity that it keeps behind a face
 * @param owner see {@link Raster#owners}
 */
record Pen(int color, double width, double opacity, double lift, double behind, int owner) {}
