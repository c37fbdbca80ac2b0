package mortise.wm.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The areas of a window, which cover it with no gap or overlap. Every change preserves that. */
public record Tiling(List<AreaState> areas) {
  /** The width and height of the grid in which the areas' cells are measured. */
  public static final int WHOLE = 10_000;

  private static final int SMALLEST = WHOLE / 20;

  public static Tiling of(int id, String editor) {
    return new Tiling(List.of(new AreaState(id, editor, new Rect(0, 0, WHOLE, WHOLE), Map.of())));
  }

  public Optional<AreaState> find(int id) {
    return areas.stream().filter(area -> area.id() == id).findFirst();
  }

  /** Replaces the area that has the same id. */
  public Tiling with(AreaState changed) {
    return map(area -> area.id() == changed.id() ? changed : area);
  }

  /** Whether an area is large enough to be cut along a line parallel to this side. */
  public static boolean canSplit(AreaState area, Edge side) {
    return Math.abs(side.of(area.cell()) - side.opposite().of(area.cell())) >= 2 * SMALLEST;
  }

  /**
   * Splits an area. The new area lies at the given side and takes the given share of the space, as
   * far as both stay large enough.
   */
  public Tiling split(AreaState area, Edge side, double share, int id, String editor) {
    int edge = side.of(area.cell());
    int far = side.opposite().of(area.cell());
    int cut =
        clamp(
            (int) Math.round(edge + (far - edge) * share),
            Math.min(edge, far) + SMALLEST,
            Math.max(edge, far) - SMALLEST);
    var added = new AreaState(id, editor, side.opposite().moved(area.cell(), cut), area.regions());
    return new Tiling(
        Stream.concat(with(area.at(side.moved(area.cell(), cut))).areas.stream(), Stream.of(added))
            .toList());
  }

  /** Returns the neighbour that shares exactly this whole side with the area, if there is one. */
  public Optional<AreaState> neighbourAlong(AreaState area, Edge side) {
    return Optional.of(neighboursWithin(area, side))
        .filter(all -> all.size() == 1)
        .map(all -> all.get(0));
  }

  /** Removes the {@link #neighbourAlong} this side, and grows the area to fill its place. */
  public Tiling join(AreaState area, Edge side) {
    return remove(neighbourAlong(area, side).orElseThrow(), side.opposite());
  }

  /**
   * Removes an area and grows its neighbours. The result is empty if no side has neighbours that
   * can fill exactly its place.
   */
  public Optional<Tiling> close(AreaState area) {
    return Stream.of(Edge.values())
        .filter(side -> !neighboursWithin(area, side).isEmpty())
        .min(Comparator.comparingInt(side -> neighboursWithin(area, side).size()))
        .map(side -> remove(area, side));
  }

  /** Whether this side of an area lies inside the window. */
  public static boolean isInner(AreaState area, Edge side) {
    return side.of(area.cell()) % WHOLE != 0;
  }

  /**
   * Moves an inner edge for all the areas that touch it. The edge stops where an area would become
   * too small.
   *
   * @param position the new position as a fraction of the window's width or height
   */
  public Tiling moveEdge(AreaState area, Edge side, double position) {
    int line = side.of(area.cell());
    Function<AreaState, Edge> facing =
        other -> side.of(other.cell()) == line ? side : side.opposite();
    var touching = new ArrayList<>(List.of(area));
    int lowest = 0;
    int highest = WHOLE;
    for (int i = 0; i < touching.size(); i++) {
      AreaState known = touching.get(i);
      touching.addAll(
          neighbours(known, facing.apply(known)).stream()
              .filter(other -> !touching.contains(other))
              .toList());
      int far = facing.apply(known).opposite().of(known.cell());
      lowest = far < line ? Math.max(lowest, far + SMALLEST) : lowest;
      highest = far > line ? Math.min(highest, far - SMALLEST) : highest;
    }
    int target = clamp((int) Math.round(position * WHOLE), lowest, highest);
    return map(
        other ->
            touching.contains(other)
                ? other.at(facing.apply(other).moved(other.cell(), target))
                : other);
  }

  /**
   * Whether the areas have distinct ids, are large enough and cover the window exactly once. A
   * tiling that was read from a file may fail this.
   */
  public boolean isValid() {
    long covered = 0;
    for (AreaState area : areas) {
      Rect cell = area.cell();
      if (Math.min(cell.x(), cell.y()) < 0
          || Math.max(cell.right(), cell.bottom()) > WHOLE
          || Math.min(cell.width(), cell.height()) < SMALLEST
          || area.id() < 1
          || areas.stream()
                  .filter(other -> other.id() == area.id() || other.cell().overlaps(cell))
                  .count()
              > 1) {
        return false;
      }
      covered += (long) cell.width() * cell.height();
    }
    return covered == (long) WHOLE * WHOLE;
  }

  private List<AreaState> neighbours(AreaState area, Edge side) {
    return areas.stream()
        .filter(
            other ->
                side.opposite().of(other.cell()) == side.of(area.cell())
                    && side.start(other.cell()) < side.end(area.cell())
                    && side.end(other.cell()) > side.start(area.cell()))
        .toList();
  }

  /**
   * Returns the neighbours at a side, or an empty list if any of them extends past the side's ends.
   */
  private List<AreaState> neighboursWithin(AreaState area, Edge side) {
    List<AreaState> all = neighbours(area, side);
    return all.stream()
            .allMatch(
                other ->
                    side.start(other.cell()) >= side.start(area.cell())
                        && side.end(other.cell()) <= side.end(area.cell()))
        ? all
        : List.of();
  }

  private Tiling remove(AreaState area, Edge towardsGrowers) {
    List<AreaState> growers = neighboursWithin(area, towardsGrowers);
    Edge growing = towardsGrowers.opposite();
    return new Tiling(areas.stream().filter(other -> !other.equals(area)).toList())
        .map(
            other ->
                growers.contains(other)
                    ? other.at(growing.moved(other.cell(), growing.of(area.cell())))
                    : other);
  }

  private Tiling map(UnaryOperator<AreaState> change) {
    return new Tiling(areas.stream().map(change).toList());
  }

  private static int clamp(int value, int lowest, int highest) {
    return Math.max(lowest, Math.min(highest, value));
  }
}
