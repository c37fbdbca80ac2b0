/** Tests that a profile keeps its contents through restarts, other hosts, kills and crashes. */
package mortise.host.profile;
