package mortise.wm.layout;

import java.util.List;

/** What a region shows now: the names of its tabs, and the panels on the chosen one. */
public record Region(List<String> tabs, String tab, List<Widget> panels) {}
