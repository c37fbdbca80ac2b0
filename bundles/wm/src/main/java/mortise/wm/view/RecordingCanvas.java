package mortise.wm.view;

import static java.util.Objects.requireNonNull;

import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import mortise.api.context.MortiseException;
import mortise.api.property.Rgba;
import mortise.api.ui.Canvas;
import mortise.wm.model.CanvasMark;

/** A canvas that keeps what is painted as plain data. */
final class RecordingCanvas implements Canvas {
  private final int width;
  private final int height;
  private final double density;
  private final boolean dark;
  private final ToDoubleBiFunction<String, Double> measure;
  private final List<CanvasMark> marks = new ArrayList<>();
  private Optional<Rgba> color = Optional.empty();
  private double lineWidth = 1;
  private double textSize = 13;

  RecordingCanvas(
      int width,
      int height,
      double density,
      boolean dark,
      ToDoubleBiFunction<String, Double> measure) {
    this.measure = measure;
    this.width = width;
    this.height = height;
    this.density = density;
    this.dark = dark;
  }

  List<CanvasMark> marks() {
    return List.copyOf(marks);
  }

  @Override
  public int width() {
    return width;
  }

  @Override
  public int height() {
    return height;
  }

  @Override
  public double density() {
    return density;
  }

  @Override
  public boolean isDark() {
    return dark;
  }

  @Override
  public Canvas color(Rgba other) {
    color = Optional.of(other);
    return this;
  }

  @Override
  public Canvas lineWidth(double other) {
    if (!(other > 0 && other <= 1000)) {
      throw new MortiseException("A line needs a width above 0 and up to 1000, not " + other + ".");
    }
    lineWidth = other;
    return this;
  }

  @Override
  public Canvas textSize(double size) {
    if (!(size >= 1 && size <= 1000)) {
      throw new MortiseException("A text needs a size from 1 to 1000, not " + size + ".");
    }
    textSize = size;
    return this;
  }

  @Override
  public double textWidth(String text) {
    return measure.applyAsDouble(requireNonNull(text), textSize);
  }

  @Override
  public void line(double... points) {
    marks.add(new CanvasMark.Outline(color, lineWidth, copyOf(points)));
  }

  @Override
  public void fill(double... points) {
    marks.add(new CanvasMark.Outline(color, 0, copyOf(points)));
  }

  @Override
  public void circle(double x, double y, double radius) {
    marks.add(new CanvasMark.Circle(color, lineWidth, x, y, radius));
  }

  @Override
  public void fillCircle(double x, double y, double radius) {
    marks.add(new CanvasMark.Circle(color, 0, x, y, radius));
  }

  @Override
  public void text(String text, double x, double y) {
    marks.add(new CanvasMark.Text(color, requireNonNull(text), textSize, x, y));
  }

  @Override
  public void image(int[] argb, int columns, double x, double y, double across, double down) {
    if (columns < 1 || argb.length == 0 || argb.length % columns != 0) {
      throw new MortiseException(argb.length + " pixels do not make rows of " + columns + ".");
    }
    marks.add(new CanvasMark.Pixels(IntBuffer.wrap(argb.clone()), columns, x, y, across, down));
  }

  private static DoubleBuffer copyOf(double[] points) {
    if (points.length % 2 != 0) {
      throw new MortiseException(
          "Each point needs an x and a y, and these are " + points.length + " numbers.");
    }
    return DoubleBuffer.wrap(points.clone());
  }
}
