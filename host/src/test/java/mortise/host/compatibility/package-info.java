/** Tests that the API, commands and files of the last release still work. */
package mortise.host.compatibility;
