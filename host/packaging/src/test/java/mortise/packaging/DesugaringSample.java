package mortise.packaging;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;

/** Code with every kind of lambda and record component, which {@link DesugaringTest} rewrites. */
public final class DesugaringSample implements Supplier<List<Object>> {
  private record Mixed(
      boolean flag,
      byte tiny,
      char letter,
      short small,
      int whole,
      long large,
      float single,
      double precise,
      Object text) {}

  private record Empty() {}

  private interface Greeting {
    default Supplier<String> inDefaultMethod() {
      return () -> "Hello, " + name();
    }

    private String name() {
      return "interface";
    }
  }

  private static final class Nested {
    private final String text;

    private Nested(String text) {
      this.text = text;
    }

    private String text() {
      return text;
    }
  }

  private int calls;

  @Override
  public List<Object> get() {
    var results = new ArrayList<Object>();
    results.addAll(lambdas(7L, 0.5));
    results.addAll(conversions());
    results.addAll(records());
    return results;
  }

  private List<Object> lambdas(long wide, double fraction) {
    IntToDoubleFunction capturing = number -> number * wide + fraction + ++calls;
    Function<String, Nested> constructor = Nested::new;
    Function<Nested, String> unbound = Nested::text;
    Supplier<String> bound = new Nested("bound")::text;
    IntFunction<String[]> array = String[]::new;
    return List.of(
        capturing.applyAsDouble(2),
        capturing.applyAsDouble(2),
        constructor.andThen(unbound).apply("made"),
        bound.get(),
        array.apply(3).length,
        new Greeting() {}.inDefaultMethod().get(),
        stateless().equals(stateless()));
  }

  private static Runnable stateless() {
    return () -> {};
  }

  @SuppressWarnings({"unchecked", "rawtypes"})
  private static List<Object> conversions() {
    Function<Integer, Long> unboxedWidenedAndBoxed = DesugaringSample::twice;
    ToDoubleFunction<String> widenedResult = String::length;
    Function<Character, String> characterAsNumber = DesugaringSample::describe;
    IntFunction<String> boxedArgument = Objects::toString;
    ToLongFunction<List<Integer>> unboxedResult = Collections::max;
    var kept = new ArrayList<String>();
    Consumer<String> ignoredResult = kept::add;
    ignoredResult.accept("kept");
    LongConsumer ignoredWideResult = DesugaringSample::twice;
    ignoredWideResult.accept(1);
    try {
      var unused = ((Function) unboxedWidenedAndBoxed).apply(1.5);
    } catch (ClassCastException e) {
      kept.add("refused");
    }
    return List.of(
        unboxedWidenedAndBoxed.apply(4),
        widenedResult.applyAsDouble("abc"),
        characterAsNumber.apply('a'),
        boxedArgument.apply(5),
        unboxedResult.applyAsLong(List.of(1, 9)),
        kept);
  }

  private static long twice(long number) {
    return 2 * number;
  }

  private static String describe(int code) {
    return "code " + code;
  }

  /**
   * Gives the hash codes of records that differ in one component each, and which pairs are equal.
   */
  private static List<Object> records() {
    var records = new ArrayList<Object>(List.of(new Empty(), new Empty(), "no record"));
    for (int differing = -2; differing < 11; differing++) {
      records.add(
          new Mixed(
              differing == 0,
              (byte) (differing == 1 ? -1 : 1),
              differing == 2 ? 'a' : 'b',
              (short) (differing == 3 ? -3 : 3),
              differing == 4 ? 4 : 5,
              differing == 5 ? Long.MIN_VALUE : 6,
              differing == 6 ? -0f : differing == 9 ? 0f : Float.NaN,
              differing == 7 ? -0d : differing == 10 ? 0d : Double.NaN,
              differing == 8 ? null : List.of("text")));
    }
    var results = new ArrayList<Object>();
    for (Object one : records) {
      results.add(one + " " + one.hashCode() + " " + Objects.equals(one, null));
      records.forEach(other -> results.add(one.equals(other)));
    }
    return results;
  }
}
