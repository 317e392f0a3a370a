### Basque (eu). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Case endings go on a carrier noun (eremu, data, testu), never on a label, number, date or quoted text; a date
### follows a colon. A noun does not change after a numeral, but the verb agrees with the count.

## Shared words

builtin-this-field = Eremu hau
builtin-subject =
    { $has_label ->
        [true] «{ $field }» eremua
       *[false] Eremu hau
    }
builtin-subject-ergative =
    { $has_label ->
        [true] «{ $field }» eremuak
       *[false] Eremu honek
    }
builtin-value =
    { $has_label ->
        [true] «{ $field }» eremuko balioa
       *[false] Balioa
    }
builtin-value-ergative =
    { $has_label ->
        [true] «{ $field }» eremuko balioak
       *[false] Balioak
    }
builtin-of-field =
    { $has_label ->
        [true] «{ $field }» eremuko
       *[false] Eremu honetako
    }
builtin-in-field =
    { $has_label ->
        [true] «{ $field }» eremuan
       *[false] Eremu honetan
    }
builtin-file =
    { $has_label ->
        [true] «{ $field }» eremuko fitxategia
       *[false] Fitxategia
    }
builtin-file-ergative =
    { $has_label ->
        [true] «{ $field }» eremuko fitxategiak
       *[false] Fitxategiak
    }
builtin-image-ergative =
    { $has_label ->
        [true] «{ $field }» eremuko irudiak
       *[false] Irudiak
    }
builtin-date-ergative =
    { $has_label ->
        [true] «{ $field }» eremuko datak
       *[false] Datak
    }
builtin-time-ergative =
    { $has_label ->
        [true] «{ $field }» eremuko orduak
       *[false] Orduak
    }
builtin-object =
    { $has_label ->
        [true] «{ $field }» eremua
       *[false] eremu hau
    }
builtin-for-field =
    { $has_label ->
        [true] {" "}«{ $field }» eremuan
       *[false] {""}
    }
builtin-other =
    { $has_other ->
        [true] «{ $other }» eremukoa
       *[false] beste eremukoa
    }

## Pieces

builtin-quoted = «{ $text }»
builtin-true = bai
builtin-false = ez
builtin-item = { $list } ({ $position }. elementua)
builtin-position = { $position }. elementua
builtin-place = { $outer }, { $inner }
builtin-summary-line = { $place }: { $message }
builtin-file-size =
    { $size_unit ->
        [byte] { $size } byte
        [kilobyte] { $size } kB
       *[megabyte] { $size } MB
        [gigabyte] { $size } GB
        [terabyte] { $size } TB
    }

## Around the messages

builtin-problem-title = Datu batzuk ez dira baliozkoak
builtin-status-title =
    { $status ->
        [400] Ezin izan da eskaera irakurri
        [401] Saioa hasi behar duzu
        [403] Ez duzu sarbiderik
        [404] Ez da aurkitu
        [409] Gatazka dago lehendik dauden datuekin
        [410] Jada ez dago erabilgarri
        [413] Eskaera handiegia da
        [415] Formatua ez da onartzen
        [429] Eskaera gehiegi
        [500] Arazo bat izan da gure sisteman
       *[other] Ezin izan da eskaera osatu
    }
builtin-summary-heading =
    { $count } arazo konpondu behar { $count ->
        [one] da
       *[other] dira
    }
builtin-submit = Bidali

## Presence

error-required =
    { $is_question ->
        [true] Erantzun «{ $field }» galderari.
       *[false] Bete { builtin-object }.
    }
error-required-true =
    Jarraitzeko, markatu { $has_label ->
        [true] «{ $field }»
       *[false] lauki hau
    }.
error-required-choice = Hautatu aukera bat{ builtin-for-field }.
error-required-with =
    { $has_other ->
        [true] «{ $other }» eremuaz
       *[false] Beste eremuaz
    } gain, bete { builtin-object } ere.
error-required-any = Bete { LIST($fields, type: "or") } eremua.
error-only-one = Bete eremu hauetako bat bakarrik: { LIST($fields) }.
error-empty = Utzi hutsik { builtin-object }.
error-read-only = { builtin-subject } ezin da aldatu.
error-unknown-field = Kendu { builtin-object }, ez baita hemen espero.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject-ergative } testua izan behar du.
        [number] { builtin-subject-ergative } zenbaki bat izan behar du.
        [integer] { builtin-subject-ergative } zenbaki osoa izan behar du.
        [boolean] { builtin-subject-ergative } egiazkoa edo faltsua izan behar du.
        [array] { builtin-subject-ergative } zerrenda bat izan behar du.
        [object] { builtin-subject-ergative } eremu-talde bat izan behar du.
        [null] { builtin-subject-ergative } ezin du baliorik izan.
       *[other] { builtin-subject-ergative } beste mota batekoa izan behar du.
    }
error-integer = Idatzi zenbaki oso bat{ builtin-for-field }.
error-number = Idatzi zenbaki bat{ builtin-for-field }.
error-date = Idatzi baliozko data bat{ builtin-for-field }.
error-datetime = Idatzi baliozko data eta ordua{ builtin-for-field }.
error-time = Idatzi baliozko ordu bat (orduak eta minutuak){ builtin-for-field }.

## Format

error-email =
    { $has_label ->
        [true] Bete { builtin-object }
       *[false] Idatzi helbide elektronikoa
    } honela: izena@example.com.
error-url = Idatzi web-helbide bat{ builtin-for-field } (adibidez, https://example.com).
error-phone = Idatzi baliozko telefono-zenbaki bat{ builtin-for-field }.
error-ip = Idatzi baliozko IP helbide bat{ builtin-for-field }.
error-uuid = Idatzi baliozko UUID bat{ builtin-for-field }.
error-credit-card = Idatzi baliozko txartel-zenbaki bat{ builtin-for-field }.
error-country-code = Idatzi baliozko herrialde-kode bat{ builtin-for-field }.
error-hex = { builtin-subject-ergative } 0–9 digituak eta A–F letrak soilik izan ditzake.
error-base64 = Idatzi baliozko Base64 testua{ builtin-for-field }.
error-iban = Idatzi baliozko IBAN bat{ builtin-for-field }.
error-postal-code = Idatzi baliozko posta-kode bat{ builtin-for-field }.
error-hostname = Idatzi domeinu-izen bat{ builtin-for-field } (adibidez, example.com).
error-slug = { builtin-subject-ergative } a–z letra xeheak (ñ izan ezik), digituak eta marratxoak soilik izan ditzake.

## Files

error-required-file = Aukeratu fitxategi bat{ builtin-for-field }.
error-upload-failed = { builtin-file } ezin izan da kargatu. Saiatu berriro.
error-empty-file = { builtin-file } hutsik dago. Aukeratu beste bat.
error-file-type = { builtin-file-ergative } { LIST($types, type: "or") } formatua izan behar du.
error-min-file-size =
    { builtin-file-ergative } gutxienez { builtin-file-size } izan behar { $size ->
        [one] du
       *[other] ditu
    }.
error-max-file-size =
    { builtin-file-ergative } gehienez { builtin-file-size } izan { $size ->
        [one] dezake
       *[other] ditzake
    }.
error-max-files = Aukeratu gehienez { $max } fitxategi{ builtin-for-field }.
error-min-image-size = { builtin-image-ergative } gutxienez { $width } × { $height } pixel izan behar ditu.
error-max-image-size = { builtin-image-ergative } gehienez { $width } × { $height } pixel izan ditzake.

## Length

error-minlength =
    { builtin-subject-ergative } gutxienez { $required_length } karaktere izan behar { $required_length ->
        [one] du
       *[other] ditu
    }.
error-maxlength =
    { builtin-subject-ergative } gehienez { $required_length } karaktere izan { $required_length ->
        [one] dezake
       *[other] ditzake
    }.
error-length =
    { builtin-subject-ergative } zehazki { $required_length } karaktere izan behar { $required_length ->
        [one] du
       *[other] ditu
    }.
error-length-range =
    { builtin-subject-ergative } gutxienez { $min } eta gehienez { $max } karaktere izan behar { $max ->
        [one] du
       *[other] ditu
    }.
error-min-words =
    { builtin-subject-ergative } gutxienez { $min } hitz izan behar { $min ->
        [one] du
       *[other] ditu
    }.
error-max-words =
    { builtin-subject-ergative } gehienez { $max } hitz izan { $max ->
        [one] dezake
       *[other] ditzake
    }.
error-min-items =
    { builtin-subject-ergative } gutxienez { $min } elementu izan behar { $min ->
        [one] du
       *[other] ditu
    }.
error-max-items =
    { builtin-subject-ergative } gehienez { $max } elementu izan { $max ->
        [one] dezake
       *[other] ditzake
    }.
error-unique-items = { builtin-subject-ergative } ezin du elementu bera behin baino gehiagotan izan.
error-min-choices = Hautatu gutxienez { $min } aukera{ builtin-for-field }.
error-max-choices = Hautatu gehienez { $max } aukera{ builtin-for-field }.

## Number

error-min = { builtin-value-ergative } gutxienez { $min } izan behar du.
error-max = { builtin-value } ezin da { $max } baino handiagoa izan.
error-greater-than = Idatzi { $min } baino zenbaki handiago bat{ builtin-for-field }.
error-less-than = Idatzi { $max } baino zenbaki txikiago bat{ builtin-for-field }.
error-range = { builtin-value-ergative } gutxienez { $min } eta gehienez { $max } izan behar du.
error-multiple-of = Idatzi { $step } zenbakiaren multiplo bat{ builtin-for-field }.
error-digits =
    { $fraction ->
        [0] { builtin-subject-ergative } gehienez { $integer } digituko zenbaki osoa izan behar du.
       *[other] { builtin-subject-ergative } gehienez { $integer } digitu izan { $integer ->
            [one] dezake
           *[other] ditzake
        } komaren aurretik, eta { $fraction } digitu komaren ondoren.
    }
error-greater-than-field = { builtin-of-field } zenbakiak { builtin-other } baino handiagoa izan behar du.
error-less-than-field = { builtin-of-field } zenbakiak { builtin-other } baino txikiagoa izan behar du.

## Date and time

error-min-date = Idatzi data hau edo geroagoko bat{ builtin-for-field }: { DATETIME($min, timeStyle: "auto") }.
error-max-date = Idatzi data hau edo lehenagoko bat{ builtin-for-field }: { DATETIME($max, timeStyle: "auto") }.
error-after = Idatzi honen ondorengo data bat{ builtin-for-field }: { DATETIME($min, timeStyle: "auto") }.
error-before = Idatzi honen aurreko data bat{ builtin-for-field }: { DATETIME($max, timeStyle: "auto") }.
error-date-range = Idatzi tarte honetako data bat{ builtin-for-field }: { DATETIME($min, timeStyle: "auto") } – { DATETIME($max, timeStyle: "auto") }.
error-min-time = { builtin-time-ergative } { DATETIME($min, timeStyle: "auto") } edo geroagokoa izan behar du.
error-max-time = { builtin-time-ergative } { DATETIME($max, timeStyle: "auto") } edo lehenagokoa izan behar du.
error-past = Idatzi iraganeko data bat{ builtin-for-field }.
error-future = Idatzi etorkizuneko data bat{ builtin-for-field }.
error-min-age =
    Gutxienez { $min } urte izan behar { $min ->
        [one] duzu
       *[other] dituzu
    }.
error-leap-year = { builtin-of-field } urteak bisurtea izan behar du.
error-after-field = { builtin-date-ergative } { builtin-other } baino geroagokoa izan behar du.
error-before-field = { builtin-date-ergative } { builtin-other } baino lehenagokoa izan behar du.

## Text

error-alpha = { builtin-subject-ergative } letrak soilik izan ditzake.
error-alphanumeric = { builtin-subject-ergative } letrak eta digituak soilik izan ditzake.
error-numeric = { builtin-subject-ergative } digituak soilik izan ditzake.
error-ascii = { builtin-subject-ergative } azenturik eta tiletik gabeko A–Z letrak, digituak eta ohiko ikurrak soilik izan ditzake.
error-lowercase = Idatzi letra xehez{ builtin-for-field }.
error-uppercase = Idatzi letra larriz{ builtin-for-field }.
error-mixed-case = { builtin-subject-ergative } letra larriak eta xeheak izan behar ditu.
error-no-spaces = { builtin-subject-ergative } ezin du zuriunerik izan.
error-control-characters = { builtin-subject-ergative } ezin du karaktere ikusezinik izan.
error-contains = { builtin-subject-ergative } «{ $text }» testua eduki behar du.
error-not-contains = { builtin-subject-ergative } ezin du «{ $text }» testua eduki.
error-starts-with = { builtin-subject-ergative } «{ $text }» testuarekin hasi behar du.
error-ends-with = { builtin-subject-ergative } «{ $text }» testuarekin amaitu behar du.
error-pattern = Erabili formatu zuzena{ builtin-for-field }.

## Passwords

error-needs-lowercase = { builtin-subject-ergative } gutxienez letra xehe bat izan behar du.
error-needs-uppercase = { builtin-subject-ergative } gutxienez letra larri bat izan behar du.
error-needs-digit = { builtin-subject-ergative } gutxienez digitu bat izan behar du.
error-needs-symbol = { builtin-subject-ergative } gutxienez ikur bat izan behar du (adibidez, ! edo #).
error-weak-password = Pasahitz hau asmatzea errazegia da. Aukeratu luzeago bat, edo hain ohikoa ez den bat.
error-breached-password = Pasahitz hau datu-ihes batean agertu da. Aukeratu beste bat.

## Value

error-equal = { builtin-value-ergative } «{ $expected }» izan behar du.
error-not-equal = { builtin-value } ezin da «{ $forbidden }» izan.
error-one-of = { builtin-value-ergative } { LIST($options, type: "or") } izan behar du.
error-not-one-of = { builtin-value } ezin da { LIST($options, type: "or") } izan.
error-choice = Hautatu eskainitako aukeretako bat{ builtin-for-field }.
error-same-as =
    { builtin-subject-ergative } bat etorri behar du { $has_other ->
        [true] «{ $other }»
       *[false] beste
    } eremuarekin.
error-different-from =
    { builtin-subject } ezin da { $has_other ->
        [true] «{ $other }»
       *[false] beste
    } eremuaren berdina izan.
error-taken =
    { $has_label ->
        [true] { builtin-in-field } idatzi duzuna
       *[false] Hau
    } hartuta dago. Idatzi beste bat.
error-invalid =
    Berrikusi { $has_label ->
        [true] { builtin-object }
       *[false] idatzi duzuna
    } eta saiatu berriro.

## The request

error-bad-request = Ezin izan da eskaera irakurri. Berrikusi eta saiatu berriro.
error-unsupported-media-type = Datuak onartzen ez den formatu batean bidali dira.
error-too-large = Bidali duzuna handiegia da. Txikitu eta saiatu berriro.
error-unauthorized = Jarraitzeko, hasi saioa.
error-wrong-credentials = Saioa hasteko datuak ez dira zuzenak. Berrikusi eta saiatu berriro.
error-forbidden = Ez duzu hau egiteko baimenik.
error-not-found = Ez dugu aurkitu bilatzen ari zarena.
error-conflict = Hau ez dator bat lehendik gordetako datuekin. Berrikusi eta saiatu berriro.
error-expired = Iraungi egin da, eta ezin da gehiago erabili.
error-rate-limited =
    Saiakera gehiegi egin dira. Saiatu berriro { $wait_unit ->
        [second] { $wait } segundo barru
        [minute] { $wait } minutu barru
        [hour] { $wait } ordu barru
       *[other] geroago
    }.
error-server-error = Arazo bat izan da gure sisteman. Saiatu berriro geroago.

## Labels

field-name = Izena
field-first-name = Izena
field-middle-name = Bigarren izena
field-last-name = Abizena
field-full-name = Izen-abizenak
field-display-name = Bistaratzeko izena
field-nickname = Ezizena
field-username = Erabiltzaile-izena
field-email = Helbide elektronikoa
field-confirm-email = Berretsi helbide elektronikoa
field-password = Pasahitza
field-current-password = Uneko pasahitza
field-new-password = Pasahitz berria
field-confirm-password = Berretsi pasahitza
field-phone = Telefonoa
field-mobile-phone = Telefono mugikorra
field-address = Helbidea
field-address-line1 = Helbidearen 1. lerroa
field-address-line2 = Helbidearen 2. lerroa
field-billing-address = Fakturazio-helbidea
field-shipping-address = Bidalketa-helbidea
field-street = Kalea
field-house-number = Atari-zenbakia
field-apartment = Solairua eta atea
field-city = Herria
field-region = Eskualdea
field-postal-code = Posta-kodea
field-country = Herrialdea
field-company = Enpresa
field-job-title = Lanpostua
field-website = Webgunea
field-url = URLa
field-language = Hizkuntza
field-date-of-birth = Jaioteguna
field-age = Adina
field-start-date = Hasiera-data
field-end-date = Amaiera-data
field-date = Data
field-time = Ordua
field-message = Mezua
field-comment = Iruzkina
field-notes = Oharrak
field-description = Deskribapena
field-category = Kategoria
field-tags = Etiketak
field-quantity = Kopurua
field-amount = Zenbatekoa
field-price = Prezioa
field-currency = Moneta
field-card-number = Txartel-zenbakia
field-cardholder-name = Txartelaren titularra
field-expiry-date = Iraungitze-data
field-security-code = Segurtasun-kodea
field-iban = IBAN
field-vat-number = IFZ
field-coupon-code = Kupoi-kodea
field-verification-code = Egiaztapen-kodea
field-api-key = API gakoa
field-file = Fitxategia
field-photo = Argazkia
