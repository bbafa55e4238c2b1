package tomewright.problem;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ProblemsTest {

    @Test
    void givesEachOnceInTheOrderOfTheFiles() {
        var problems = new Problems();
        Excerpt file = Excerpt.ofFile("a.md", "one\ntwo");

        problems.warning(Position.of("b.md"), "third", null);
        problems.warning(file.at(4), "second", null);
        problems.warning(file.at(4), "second", null);
        problems.warning(file.at(2), "first", null);

        assertThat(problems.toList()).map(Problem::message).containsExactly("first", "second", "third");
        assertThat(problems.hasErrors()).isFalse();
    }
}
