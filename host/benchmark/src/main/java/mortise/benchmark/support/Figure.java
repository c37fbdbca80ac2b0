package mortise.benchmark.support;

import java.util.Optional;

/**
 * One line of the table.
 *
 * @param peer what it is compared with; empty if nothing
 * @param peerValue empty if the peer is not installed
 */
public record Figure(
    String work,
    Unit unit,
    double value,
    String peer,
    Optional<Double> peerValue,
    Optional<Target> target) {

  /** The most that a figure, or its ratio to the peer's, may be. */
  public record Target(double limit, boolean ofRatio) {
    public String describe(Unit unit) {
      return "at most " + (ofRatio ? Unit.RATIO : unit).format(limit);
    }
  }

  public static Figure of(String work, Unit unit, double value) {
    return new Figure(work, unit, value, "", Optional.empty(), Optional.empty());
  }

  public static Figure time(String work, double seconds) {
    return of(work, Unit.SECONDS, seconds);
  }

  public Figure comparedWith(String other, Optional<Double> otherValue) {
    return new Figure(work, unit, value, other, otherValue, target);
  }

  public Figure comparedWith(String other, double otherValue) {
    return comparedWith(other, Optional.of(otherValue));
  }

  public Figure atMostTimes(double ratio) {
    return new Figure(work, unit, value, peer, peerValue, Optional.of(new Target(ratio, true)));
  }

  public Figure atMost(double limit) {
    return new Figure(work, unit, value, peer, peerValue, Optional.of(new Target(limit, false)));
  }

  public Optional<Double> ratio() {
    return peerValue.map(other -> value / other);
  }

  /** Empty with no target, or if it needs a peer that is missing. */
  public Optional<Boolean> isMet() {
    return target.flatMap(
        wanted ->
            (wanted.ofRatio() ? ratio() : Optional.of(value))
                .map(found -> found <= wanted.limit()));
  }
}
