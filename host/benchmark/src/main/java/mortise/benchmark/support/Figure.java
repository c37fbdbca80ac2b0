package mortise.benchmark.support;

import java.util.Optional;

/**
 * One measured value, which is one line of the table.
 *
 * @param peer the name of what the value is compared with; empty if there is no comparison
 * @param peerValue the peer's value; empty if the peer is not installed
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

  /**
   * Returns whether the target is met; empty if there is no target, or if the target needs a peer
   * that is missing.
   */
  public Optional<Boolean> isMet() {
    return target.flatMap(
        wanted ->
            (wanted.ofRatio() ? ratio() : Optional.of(value))
                .map(found -> found <= wanted.limit()));
  }
}
