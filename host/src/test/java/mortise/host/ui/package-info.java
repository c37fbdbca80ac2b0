/** Tests of layouts, areas and widgets, both as data and in the real window. */
package mortise.host.ui;
