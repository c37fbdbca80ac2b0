/** Tests of Groovy scripts, the console and the text editor. */
package mortise.host.scripting;
