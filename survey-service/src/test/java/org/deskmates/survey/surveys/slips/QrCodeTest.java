package org.deskmates.survey.surveys.slips;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class QrCodeTest {
    private static final int SCALE = 4;

    @Test
    void theDrawingScansAsTheLink() throws ReaderException {
        String link = "http://192.0.2.7:8080/answer#ABCDE-23456";
        QrCode code = QrCode.of(link);
        int side = code.size() * SCALE;
        int[] pixels = new int[side * side];
        Arrays.fill(pixels, 0xffffff);
        Pattern.compile("M(\\d+) (\\d+)h(\\d+)v1h-\\3z")
                .matcher(code.path())
                .results()
                .forEach(run -> {
                    for (int line = 0; line < SCALE; line++) {
                        int start = (Integer.parseInt(run.group(2)) * SCALE + line) * side
                                + Integer.parseInt(run.group(1)) * SCALE;
                        Arrays.fill(pixels, start, start + Integer.parseInt(run.group(3)) * SCALE, 0);
                    }
                });
        BinaryBitmap picture = new BinaryBitmap(new HybridBinarizer(new RGBLuminanceSource(side, side, pixels)));
        assertThat(new QRCodeReader().decode(picture).getText()).isEqualTo(link);
    }
}
