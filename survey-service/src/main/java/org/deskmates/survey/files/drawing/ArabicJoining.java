package org.deskmates.survey.files.drawing;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UCharacter.DecompositionType;
import com.ibm.icu.lang.UCharacter.JoiningType;
import com.ibm.icu.lang.UProperty;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;

/**
 * Gives each Arabic letter the form that joins it to its neighbours, from Unicode's own tables. ICU's ArabicShaping
 * knows too few of the letters of Persian and Urdu.
 */
final class ArabicJoining {
    private static final char LAM = '\u0644';
    private static final char NO_FORM = '\uFFFF';
    private static final Map<Form, Character> FORMS = forms();

    private record Form(String letters, int position) {}

    private ArabicJoining() {}

    private static Map<Form, Character> forms() {
        Map<Form, Character> forms = new HashMap<>();
        for (char glyph = '\uFB50'; glyph <= '\uFEFC'; glyph++) {
            String letters = Normalizer.normalize(String.valueOf(glyph), Normalizer.Form.NFKC);
            if (letters.length() == 1 || glyph >= '\uFEF5') {
                forms.put(
                        new Form(letters, UCharacter.getIntPropertyValue(glyph, UProperty.DECOMPOSITION_TYPE)), glyph);
            }
        }
        return Map.copyOf(forms);
    }

    /** A letter that must join but has no form to do so becomes U+FFFF, which no font has. */
    static String join(String text) {
        StringBuilder joined = new StringBuilder();
        int i = 0;
        while (i < text.length()) {
            boolean ligature = text.charAt(i) == LAM
                    && i + 1 < text.length()
                    && FORMS.containsKey(new Form(text.substring(i, i + 2), DecompositionType.ISOLATED));
            int end = i + (ligature ? 2 : 1);
            boolean before = joinsNext(text, i - 1) && joinsPrevious(text, i);
            boolean after = joinsNext(text, end - 1) && joinsPrevious(text, end);
            int position = before
                    ? (after ? DecompositionType.MEDIAL : DecompositionType.FINAL)
                    : (after ? DecompositionType.INITIAL : DecompositionType.ISOLATED);
            boolean asItIs = (!before && !after && !ligature) || type(text, i) == JoiningType.JOIN_CAUSING;
            joined.append(
                    asItIs ? text.charAt(i) : FORMS.getOrDefault(new Form(text.substring(i, end), position), NO_FORM));
            i = end;
        }
        return joined.toString();
    }

    private static boolean joinsNext(String text, int i) {
        return type(text, i) == JoiningType.DUAL_JOINING || type(text, i) == JoiningType.JOIN_CAUSING;
    }

    private static boolean joinsPrevious(String text, int i) {
        return joinsNext(text, i) || type(text, i) == JoiningType.RIGHT_JOINING;
    }

    private static int type(String text, int i) {
        return i < 0 || i >= text.length()
                ? JoiningType.NON_JOINING
                : UCharacter.getIntPropertyValue(text.charAt(i), UProperty.JOINING_TYPE);
    }
}
