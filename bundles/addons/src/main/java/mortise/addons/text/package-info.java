/** The text that the life cycle prints: failure messages and tables. */
@NullMarked
package mortise.addons.text;

import org.jspecify.annotations.NullMarked;
