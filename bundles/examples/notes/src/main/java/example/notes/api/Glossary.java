package example.notes.api;

import java.util.Optional;

/** A service of the application's, which add-ons get with {@code @Reference}. */
public interface Glossary {
  /** The right spelling of a word, if it is a known slip. */
  Optional<String> correction(String word);
}
