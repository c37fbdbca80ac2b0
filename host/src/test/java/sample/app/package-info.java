/** The API of the application that the tests of embedding stand for. */
package sample.app;
