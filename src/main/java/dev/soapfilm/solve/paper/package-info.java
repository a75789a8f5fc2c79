/** What is particular to Furui and Masud's paper: its area rules, its closed forms and its Table 1. */
@NullMarked
package dev.soapfilm.solve.paper;

import org.jspecify.annotations.NullMarked;
