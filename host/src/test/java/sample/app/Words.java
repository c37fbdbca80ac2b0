package sample.app;

/** The application's own model. */
public interface Words {
  String get();

  void set(String text);
}
