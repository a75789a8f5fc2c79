package dev.soapfilm.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Quadrilateral;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CornerTextTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "0,0,0 1.5,0,1 1,-1,0 0,1,0.25",
                "0\t0\t0\r\n1.5\t0\t1\r\n1\t-1\t0\r\n0\t1\t0.25\r\n",
                "\tx\ty\tz\nA\t0\t0\t0\nB\t1,5\t0\t1\nC\t1\t-1\t0\nD\t0\t1\t0,25",
                "0;0;0\n1,5;0;1\n1;-1;0\n0;1;0,25",
                "{{0,0,0},{3/2,0,1},{1,-1,0},{0,1,2.5*^-1}}",
                "[[0, 0, 0], [1.5, 0, 1], [1, -1, 0], [0, 1, 0.25]]",
                "array([[ 0. ,  0. , 0. ],\n [1.5, 0., 1.],\n [1., -1., 0.],\n [0., 1., .25]])",
                "(0,0,0) (1.5,0,1) (1,−1,0) (0,1,2.5E−1)",
                "A = (0, 0, 0), B = (1.5, 0, 1), C = (1, -1, 0), D = (0, 1, 0.25)",
                "[0 0 0; 1.5 0 1; 1 -1 0; 0 1 25e-2]",
                "0 0 0; 1,5 0 1; 1 -1 0; 0\u00a01 0,25",
                "0,0,0,1.5,0,1,1,-1,0,0,1,0.25"
            })
    void readsCornersAsPeopleHaveThem(String text) {
        Quadrilateral expected = Quadrilateral.of(0, 0, 0, 1.5, 0, 1, 1, -1, 0, 0, 1, 0.25);
        assertThat(CornerText.read(text).quadrilateral()).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0 0 0; 1 0; 1 1 1 0; 0 1 1|has 2 numbers",
                "0,0,0 1,0 1,1,1,0 0,1,1|has 2 numbers",
                "[[0,1,1,0],[0,0,1,1],[0,1,0,1]]|has 4 numbers",
                "0,5 0 0; 1,5 0 1; 1,5 1 0|there are 3",
                "0,0,0 1,0,1 1,1,0 0,1,NaN|\"NaN\" is not a finite number",
                "0,0,0 1,0,1 1,1,0 0,1,1e999|not a finite number",
                "''|there are 0"
            })
    void refusesAnythingElse(String text, String cause) {
        assertThatThrownBy(() -> CornerText.read(text).quadrilateral())
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }
}
