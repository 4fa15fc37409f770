package univac.panel.os3;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LikelyAnswersTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            IS THE PRINTER READY? YES OR NO                                       | YES NO
            BURN 0, 5, 10, 15 OR 20?                                              | 0 5 10 15 20
            THE JOB HAS USED ITS 5 PAGES. G TO GO ON WITH AS MUCH AGAIN, C TO CANCEL | G C
            Another one (y/n)?                                                    | Y N
            TYPE GO                                                               | GO
            IS THIS THE LAST REEL?                                                | YES NO
            NUMBER OF THE FIRST CHEQUE?                                           | ''
            TYPE THE DATE AS MM/DD/YY                                             | ''
            """)
    void areGuessedFromTheQuestion(String question, String answers) {
        assertThat(String.join(" ", LikelyAnswers.of(List.of(question)))).isEqualTo(answers);
    }
}
