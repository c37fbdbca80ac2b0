/** Tests of the launcher script, the command line and the packaged distribution. */
package mortise.host.launcher;
