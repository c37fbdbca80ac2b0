package mortise.wm.screen;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Areas that cover a window with no gap or overlap. Every change keeps them so. */
public record Tiling(List<Pane> panes) {
  /** The width and height of the grid that cells are on. */
  public static final int WHOLE = 10_000;

  private static final int SMALLEST = WHOLE / 20;

  static Tiling of(int id, String editor) {
    return new Tiling(List.of(new Pane(id, editor, new Rect(0, 0, WHOLE, WHOLE), Map.of())));
  }

  public Optional<Pane> find(int id) {
    return panes.stream().filter(pane -> pane.id() == id).findFirst();
  }

  public Tiling with(Pane changed) {
    return map(pane -> pane.id() == changed.id() ? changed : pane);
  }

  /** Whether an area is large enough to be cut along a line parallel to this side. */
  public static boolean canSplit(Pane pane, Side side) {
    return Math.abs(side.of(pane.cell()) - side.opposite().of(pane.cell())) >= 2 * SMALLEST;
  }

  /** Gives a share of an area, at one of its sides, to a new one. */
  public Tiling split(Pane pane, Side side, double share, int id, String editor) {
    int edge = side.of(pane.cell());
    int far = side.opposite().of(pane.cell());
    int cut =
        clamp(
            (int) Math.round(edge + (far - edge) * share),
            Math.min(edge, far) + SMALLEST,
            Math.max(edge, far) - SMALLEST);
    var added = new Pane(id, editor, side.opposite().moved(pane.cell(), cut), pane.regions());
    return new Tiling(
        Stream.concat(with(pane.at(side.moved(pane.cell(), cut))).panes.stream(), Stream.of(added))
            .toList());
  }

  /** The area that shares the whole of this side, if one does. */
  public Optional<Pane> twin(Pane pane, Side side) {
    return Optional.of(heirs(pane, side)).filter(all -> all.size() == 1).map(all -> all.get(0));
  }

  /** Lets an area take the place of its {@link #twin}. */
  public Tiling join(Pane pane, Side side) {
    return remove(twin(pane, side).orElseThrow(), side.opposite());
  }

  /** Takes an area out; empty if no neighbours could grow to fill exactly its place. */
  public Optional<Tiling> close(Pane pane) {
    return Stream.of(Side.values())
        .filter(side -> !heirs(pane, side).isEmpty())
        .min(Comparator.comparingInt(side -> heirs(pane, side).size()))
        .map(side -> remove(pane, side));
  }

  /** Whether this side of an area lies inside the window. */
  public static boolean isInner(Pane pane, Side side) {
    return side.of(pane.cell()) % WHOLE != 0;
  }

  /** Moves an inner edge, for all the areas that touch it, as far as leaves each some room. */
  public Tiling moveEdge(Pane pane, Side side, double position) {
    int line = side.of(pane.cell());
    Function<Pane, Side> facing = other -> side.of(other.cell()) == line ? side : side.opposite();
    var touching = new ArrayList<>(List.of(pane));
    int lowest = 0;
    int highest = WHOLE;
    for (int i = 0; i < touching.size(); i++) {
      Pane known = touching.get(i);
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

  /** Whether the areas are as every change leaves them. Those from a file may not be. */
  boolean isSound() {
    long covered = 0;
    for (Pane pane : panes) {
      Rect cell = pane.cell();
      if (Math.min(cell.x(), cell.y()) < 0
          || Math.max(cell.right(), cell.bottom()) > WHOLE
          || Math.min(cell.width(), cell.height()) < SMALLEST
          || pane.id() < 1
          || panes.stream()
                  .filter(other -> other.id() == pane.id() || other.cell().overlaps(cell))
                  .count()
              > 1) {
        return false;
      }
      covered += (long) cell.width() * cell.height();
    }
    return covered == (long) WHOLE * WHOLE;
  }

  private List<Pane> neighbours(Pane pane, Side side) {
    return panes.stream()
        .filter(
            other ->
                side.opposite().of(other.cell()) == side.of(pane.cell())
                    && side.from(other.cell()) < side.to(pane.cell())
                    && side.to(other.cell()) > side.from(pane.cell()))
        .toList();
  }

  /** The neighbours at a side, if none of them reaches past its ends. */
  private List<Pane> heirs(Pane pane, Side side) {
    List<Pane> all = neighbours(pane, side);
    return all.stream()
            .allMatch(
                other ->
                    side.from(other.cell()) >= side.from(pane.cell())
                        && side.to(other.cell()) <= side.to(pane.cell()))
        ? all
        : List.of();
  }

  private Tiling remove(Pane pane, Side towardsHeirs) {
    List<Pane> heirs = heirs(pane, towardsHeirs);
    Side growing = towardsHeirs.opposite();
    return new Tiling(panes.stream().filter(other -> !other.equals(pane)).toList())
        .map(
            other ->
                heirs.contains(other)
                    ? other.at(growing.moved(other.cell(), growing.of(pane.cell())))
                    : other);
  }

  private Tiling map(UnaryOperator<Pane> change) {
    return new Tiling(panes.stream().map(change).toList());
  }

  private static int clamp(int value, int lowest, int highest) {
    return Math.max(lowest, Math.min(highest, value));
  }
}
