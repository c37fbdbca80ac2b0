package sample.app;

/** A service through which add-ons tell a test what happens to them. */
public interface Journal {
  void note(String event);
}
