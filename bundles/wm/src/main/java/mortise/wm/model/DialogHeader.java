package mortise.wm.model;

/**
 * What a toolkit needs to open the dialog of an operator. It holds no object of the add-on.
 *
 * @param serial distinguishes this dialog from all others
 * @param width in pixels at a scale of 1
 * @param confirmText the text of the button that confirms the dialog
 * @param isSearch whether the dialog is a search among the items of its one field
 * @param area the area that the operator call named, or 0 if the call named none
 * @param location where the buttons and fields of the dialog make their calls
 */
public record DialogHeader(
    long serial,
    String title,
    int width,
    String confirmText,
    boolean isSearch,
    int area,
    UiLocation location) {}
