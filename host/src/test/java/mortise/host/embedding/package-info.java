/** Tests of the host inside other programs. */
package mortise.host.embedding;
