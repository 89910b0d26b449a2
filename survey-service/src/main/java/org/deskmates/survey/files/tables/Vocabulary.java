package org.deskmates.survey.files.tables;

import java.util.List;
import java.util.Set;

/** The words of headings and answers in English, Dutch, German, French and Spanish, as {@link Words} spells them. */
public final class Vocabulary {
    static final Set<String> FULL_NAME = Words.set("""
            name, names, naam, namen, nom, noms, nombre, nombres, pupil, pupils, student, students, learner,
            leerling, leerlingen, leerlingnaam, schuler, schulerin, schulerinnen, schulername, eleve, eleves,
            alumno, alumna, alumnos, estudiante, respondent, chooser, kiezer, fullname, studentname, displayname""");
    /** Whole headings that ask for the pupil's name without any of those words. */
    static final Set<String> WHO_ARE_YOU = Words.set("""
            who are you, child, wie ben je, wie ben jij, hoe heet je, hoe heet jij, kind, wer bist du, wie heisst du,
            qui es tu, comment tappelles tu, comment tu tappelles, quien eres, como te llamas""");

    static final Set<String> YOUR = Words.set("your, last, je, jouw, dein, ton, tu");
    static final Set<String> FULL = Words.set("full, and, en, volledige, und, vollstandiger, et, complet, y, completo");
    static final Set<String> FIRST_NAME = Words.set("""
            first name, firstname, forename, fore name, given name, givenname, preferred name, voornaam,
            voornamen, roepnaam, vorname, rufname, prenom, prenoms, nombre de pila""");
    public static final Set<String> PREFERRED_NAME = Words.set("roepnaam, rufname, preferred");
    static final Set<String> INFIX = Words.set("tussenvoegsel, tussenvoegsels, voorvoegsel, voorvoegsels, tussenv, tv");
    static final Set<String> SURNAME = Words.set("""
            last name, lastname, surname, family name, familyname, longname, long name, achternaam, familienaam,
            nachname, familienname, langname, nom de famille, apellido, apellidos""");
    static final Set<String> PUPIL_NUMBER = Words.set("""
            id, sourcedid, studentid, pupilid, upn, leerlingnummer, leerlingnr, stamnummer, stamnr, studentnummer,
            llnr, schulernummer, schulerid, ine, matricule, identifiant, matricula, nia""");
    static final Set<String> NUMBER = Words.set("id, number, no, nr, nummer, numero, code, codigo");
    static final Set<String> CLASS =
            Words.set("class, form, homeroom, klas, stamklas, groep, klasse, classe, clase, curso, grupo");
    static final Set<String> TIME = Words.set("""
            timestamp, time, submitted, tijdstempel, tijd, begintijd, zeitstempel, startzeit, fertigstellungszeit,
            horodateur, horodatage, heure, temporal, hora""");
    static final Set<String> EMAIL =
            Words.set("email, mail, mailadres, emailadres, mailadresse, courriel, correo, username, gebruikersnaam");
    static final Set<String> FROM = Words.set("from, source, ego, van, von, de, origen, giver, nominator");
    static final Set<String> TO = Words.set("to, target, alter, naar, aan, an, nach, zu, vers, para, destino, cible");
    static final Set<String> QUESTION = Words.set("question, vraag, frage, pregunta");
    static final Set<String> POINTS = Words.set("""
            points, point, pts, pt, score, weight, punten, punt, gewicht, punkte, punkt, punktzahl, poids, puntos,
            punto, puntuacion, peso""");
    static final Set<String> CHOICE = Words.set("""
            choice, choices, chosen, chooses, pick, picks, wish, wishes, preference, preferences, friend, friends,
            classmate, classmates, partner, buddy, neighbour, neighbor, nominee, keuze, keuzes, keus, gekozen, kiest,
            wens, wensen, voorkeur, vriend, vrienden, klasgenoot, klasgenoten, maatje, wahl, erstwahl, zweitwahl,
            drittwahl, wunsch, wunsche, erstwunsch, zweitwunsch, drittwunsch, wunschpartner, freund, freunde,
            mitschuler, sitznachbar, sitzpartner, nachbar, choix, voeu, voeux, souhait, ami, amis, camarade, camarades,
            voisin, eleccion, elecciones, opcion, preferencia, amigo, amigos, companero, companera, companeros""");
    static final Set<String> WHO = Words.set("who, whom, wie, wem, wen, wer, qui, quien, quienes");
    public static final Set<String> ANOTHER = Words.set("else, another, nog, verder, noch, dautre, encore, mas");
    static final Set<String> WANT =
            Words.set("want, like, rather, prefer, wil, liever, mochtest, willst, lieber, veux, quieres");
    static final Set<String> SIT = Words.set("""
            sit, sits, sitting, seated, next, beside, zitten, zit, naast, sitzen, sitzt, neben, asseoir, tasseoir, sasseoir,
            masseoir, assis, assise, cote, sentarte, sentarse, sentarme, sentar, lado, junto""");
    static final Set<String> WORK = Words.set("""
            work, works, working, werken, werk, werkt, samenwerken, samenwerkt, arbeiten, arbeitest, arbeite,
            zusammenarbeiten, gruppenarbeit, travailler, travailles, travail, trabajar, trabajas, trabajo""");
    static final Set<String> NOT = Words.set("""
            not, dont, wouldnt, never, avoid, least, dislike, dislikes, negative, rejection, reject, apart, niet,
            nooit, minst, negatief, vermijden, nicht, nie, ungern, keinen, wenigsten, negativ, pas, jamais, eviter,
            rejet, negatif, nunca, evitar, rechazo, negativo""");
    static final Set<String> POSITIVE =
            Words.set("positive, like, likes, positief, wel, graag, positiv, positif, positivo");
    static final Set<String> ONESELF = Words.set("yourself, own, jezelf, eigen, selbst, meme, mismo, misma");
    /** Words that make a heading about something else, whatever more it says. */
    static final Set<String> ELSE = Words.set("""
            why, reason, comment, comments, remark, remarks, note, notes, feedback, teacher, tutor, mentor, parent,
            guardian, mother, father, school, middle, birth, user, subject, waarom, reden, opmerking, opmerkingen,
            toelichting, docent, ouder, verzorger, warum, grund, bemerkung, kommentar, lehrer, pourquoi, commentaire,
            remarque, professeur, porque, motivo, comentario, comentarios, profesor""");

    public static final Set<String> TOTAL = Words.set(
            "total, totals, sum, received, totaal, som, ontvangen, summe, gesamt, gesamtpunktzahl, somme, suma");
    static final Set<String> NOBODY = Words.set("""
            n a, none, nobody, no one, noone, anyone, anybody, no preference, dont know, i dont know, dont care, idk,
            null, nan, no, x, 0, nvt, n v t, geen, niemand, geen voorkeur, maakt niet uit, weet niet, weet ik niet,
            keine, keiner, egal, personne, aucun, aucune, peu importe, nadie, ninguno, ninguna, da igual""");
    public static final Set<String> RANK =
            Words.set("rank, order, position, rang, volgorde, reihenfolge, ordre, orden, age, leeftijd, alter, edad");
    public static final Set<String> AND = Words.set("and, or, en, of, und, oder, et, ou, y, o");
    /** Words of a list's title or foot, which no name has. */
    public static final Set<String> LIST_WORDS = Words.set("""
            class, classlist, list, pupils, students, exported, generated, printed, klas, groep, klassenlijst, lijst,
            leerlingen, klasse, klassenliste, liste, classe, eleves, clase, lista, alumnos""");
    /** Words that give away a remark where a name should be. */
    static final Set<String> PROSE = Words.set("""
            i, my, me, the, but, with, any, anyone, anybody, someone, everyone, whoever, alone, please, not, dont, no,
            sit, next, ik, mijn, maar, met, iemand, iedereen, alleen, niet, geen, naast, ich, mein, aber, mit, allein,
            nicht, neben, je, pas, avec, seul, yo, con, solo, cualquiera, and, or, en, of, und, oder, et, ou""");

    static final Set<String> TICK = Words.set("x, v, yes, y, true, ja, waar, wahr, oui, vrai, si, verdadero");
    public static final Set<String> NO_TICK = Words.set("no, n, false, nee, onwaar, nein, falsch, non, faux, falso");
    /** From first to fifth. */
    static final List<Set<String>> ORDINALS = List.of(
            Words.set(
                    "first, one, eerste, erste, erster, ersten, erstwahl, erstwunsch, premier, premiere, primera, primer, primero"),
            Words.set(
                    "second, two, tweede, zweite, zweiter, zweiten, zweitwahl, zweitwunsch, deuxieme, seconde, segunda, segundo"),
            Words.set(
                    "third, three, derde, dritte, dritter, dritten, drittwahl, drittwunsch, troisieme, tercera, tercer, tercero"),
            Words.set("fourth, vierde, vierte, vierter, quatrieme, cuarta, cuarto"),
            Words.set("fifth, vijfde, funfte, funfter, cinquieme, quinta, quinto"));
    /** From zero to ten. */
    static final List<Set<String>> NUMERALS = List.of(
            Words.set("zero, nul, cero"),
            Words.set("one, een, eins, un, uno"),
            Words.set("two, twee, zwei, deux, dos"),
            Words.set("three, drie, drei, trois, tres"),
            Words.set("four, vier, quatre, cuatro"),
            Words.set("five, vijf, funf, cinq, cinco"),
            Words.set("six, zes, sechs, seis"),
            Words.set("seven, zeven, sieben, sept, siete"),
            Words.set("eight, acht, huit, ocho"),
            Words.set("nine, negen, neun, neuf, nueve"),
            Words.set("ten, tien, zehn, dix, diez"));

    private Vocabulary() {}
}
