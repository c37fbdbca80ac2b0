/** Tests of the Info log, the shelf and keymap edits. */
package mortise.host.customize;
