package mortise.wm.call;

/** Marks a built-in operator that accepts any arguments and passes them on to another operator. */
public interface TakesAnyArguments {}
