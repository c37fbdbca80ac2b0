/** Checks the structure of the built classes, without starting a framework. */
package mortise.host.architecture;
