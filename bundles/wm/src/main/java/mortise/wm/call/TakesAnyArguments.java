package mortise.wm.call;

/** Marks a built-in operator whose arguments are meant for another. */
public interface TakesAnyArguments {}
