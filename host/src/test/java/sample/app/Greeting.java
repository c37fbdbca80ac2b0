package sample.app;

/** An extension point. */
public interface Greeting {
  String greet();
}
