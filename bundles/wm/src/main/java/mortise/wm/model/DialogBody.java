package mortise.wm.model;

import java.util.List;
import java.util.Optional;

/**
 * What the dialog of an operator shows at one moment.
 *
 * @param refusal why the dialog cannot be confirmed now; empty if it can
 */
public record DialogBody(List<Widget> widgets, Optional<String> refusal) {}
