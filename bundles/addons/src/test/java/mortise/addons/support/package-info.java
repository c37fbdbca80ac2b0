/** What the tests of this bundle share. */
package mortise.addons.support;
