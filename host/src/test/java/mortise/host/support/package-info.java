/**
 * What the tests share: hosts, a driver for the window, and add-ons that are written on the spot.
 */
package mortise.host.support;
