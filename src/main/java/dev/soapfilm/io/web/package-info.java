/**
 * One web page that holds a film or a lesson. Everything is computed here, and the page's scripts, among the resources,
 * only draw the figures that they are given.
 */
@NullMarked
package dev.soapfilm.io.web;

import org.jspecify.annotations.NullMarked;
