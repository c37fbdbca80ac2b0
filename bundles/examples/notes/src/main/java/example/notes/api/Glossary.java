package example.notes.api;

import java.util.Optional;

/** A service of the application's, which add-ons get with {@code @Reference}. */
public interface Glossary {
  /** Returns the right spelling of a word, if the word is a known misspelling. */
  Optional<String> correction(String word);
}
