package mortise.wm.model;

/**
 * A menu entry or an operator that a search has found.
 *
 * @param where the menus that lead to the entry or, for an operator that is in no menu, its id
 */
public record SearchHit(String where, Widget.Action action) {}
