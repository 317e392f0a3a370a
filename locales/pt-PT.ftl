### European Portuguese (pt-PT). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Labels follow "campo" or a preposition, so nothing agrees with them. Exact millions take "de".
### No article comes before a time, because it changes with the hour ("à 1:30", "às 2:30").

## Shared words

builtin-this-field = Este campo
builtin-subject =
    { $has_label ->
        [true] O campo «{ $field }»
       *[false] Este campo
    }
builtin-object =
    { $has_label ->
        [true] o campo «{ $field }»
       *[false] este campo
    }
builtin-for-field =
    { $has_label ->
        [true] {" "}em «{ $field }»
       *[false] {""}
    }
builtin-file = O ficheiro escolhido{ builtin-for-field }
builtin-other =
    { $has_other ->
        [true] campo «{ $other }»
       *[false] outro campo
    }
builtin-value =
    { $has_label ->
        [true] { builtin-subject }
       *[false] O valor
    }
builtin-enter =
    { $has_label ->
        [true] Em «{ $field }», introduza
       *[false] Introduza
    }

## Pieces

builtin-quoted = «{ $text }»
builtin-true = sim
builtin-false = não
builtin-item = Elemento { $position } de { $list }
builtin-position = Elemento { $position }
builtin-place = { $outer }, { $inner }
builtin-summary-line = { $place }: { $message }
builtin-file-size =
    { $size_unit ->
        [byte] { $size } { $size ->
            [one] byte
            [many] de bytes
           *[other] bytes
        }
        [kilobyte] { $size } KB
       *[megabyte] { $size } MB
        [gigabyte] { $size } GB
        [terabyte] { $size } TB
    }

## Around the messages

builtin-problem-title = Alguns dados não são válidos
builtin-status-title =
    { $status ->
        [400] Não foi possível ler o pedido
        [401] Tem de iniciar sessão
        [403] Não tem acesso
        [404] Não encontrado
        [409] Há um conflito com dados existentes
        [410] Já não está disponível
        [413] O pedido é demasiado grande
        [415] O formato não é suportado
        [429] Demasiados pedidos
        [500] Ocorreu um erro do nosso lado
       *[other] Não foi possível concluir o pedido
    }
builtin-summary-heading =
    { $count ->
        [one] Há { $count } problema a corrigir
        [many] Há { $count } de problemas a corrigir
       *[other] Há { $count } problemas a corrigir
    }
builtin-submit = Enviar

## Presence

error-required =
    { $is_question ->
        [true] Responda à pergunta «{ $field }».
       *[false] Preencha { builtin-object }.
    }
error-required-true =
    { $has_label ->
        [true] Assinale «{ $field }» para continuar.
       *[false] Assinale esta caixa para continuar.
    }
error-required-choice = Selecione uma opção{ builtin-for-field }.
error-required-with = Além do { builtin-other }, preencha também { builtin-object }.
error-required-any = Preencha o campo { LIST($fields, type: "or") }.
error-only-one = Preencha apenas um dos campos { LIST($fields) }.
error-empty = { builtin-subject } tem de ficar em branco.
error-read-only = { builtin-subject } não pode ser alterado.
error-unknown-field = Remova { builtin-object }, pois não está previsto aqui.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } tem de conter texto.
        [number] { builtin-subject } tem de conter um número.
        [integer] { builtin-subject } tem de conter um número inteiro.
        [boolean] { builtin-value } tem de ser verdadeiro ou falso.
        [array] { builtin-subject } tem de conter uma lista.
        [object] { builtin-subject } tem de conter um grupo de campos.
        [null] { builtin-subject } não pode conter nenhum valor.
       *[other] { builtin-subject } tem de conter outro tipo de valor.
    }
error-integer = Introduza um número inteiro{ builtin-for-field }.
error-number = Introduza um número{ builtin-for-field }.
error-date = Introduza uma data válida{ builtin-for-field }.
error-datetime = Introduza uma data e uma hora válidas{ builtin-for-field }.
error-time = { builtin-enter } uma hora válida (horas e minutos).

## Format

error-email =
    { $has_label ->
        [true] { builtin-subject } tem de estar no formato nome@example.com.
       *[false] Introduza um endereço de e-mail como nome@example.com.
    }
error-url = { builtin-enter } um endereço Web como https://example.com.
error-phone = Introduza um número de telefone válido{ builtin-for-field }.
error-ip = Introduza um endereço IP válido{ builtin-for-field }.
error-uuid = Introduza um UUID válido{ builtin-for-field }.
error-credit-card = Introduza um número de cartão válido{ builtin-for-field }.
error-country-code = Introduza um código de país válido{ builtin-for-field }.
error-hex = { builtin-subject } só pode conter algarismos de 0 a 9 e letras de A a F.
error-base64 = { builtin-subject } tem de conter texto válido em Base64.
error-iban = Introduza um IBAN válido{ builtin-for-field }.
error-postal-code = Introduza um código postal válido{ builtin-for-field }.
error-hostname = { builtin-enter } um nome de domínio como example.com.
error-slug = { builtin-subject } só pode conter letras minúsculas sem acentos (a-z), algarismos e hífenes.

## Files

error-required-file = Escolha um ficheiro{ builtin-for-field }.
error-upload-failed = Não foi possível carregar o ficheiro escolhido{ builtin-for-field }. Tente novamente.
error-empty-file = { builtin-file } está vazio. Escolha outro.
error-file-type = { builtin-file } tem de estar no formato { LIST($types, type: "or") }.
error-min-file-size = { builtin-file } tem de ter pelo menos { builtin-file-size }.
error-max-file-size = { builtin-file } não pode exceder { builtin-file-size }.
error-max-files =
    Escolha no máximo { $max } { $max ->
        [one] ficheiro
        [many] de ficheiros
       *[other] ficheiros
    }{ builtin-for-field }.
error-min-image-size = A imagem escolhida{ builtin-for-field } tem de ter pelo menos { $width } × { $height } píxeis.
error-max-image-size = A imagem escolhida{ builtin-for-field } não pode exceder { $width } × { $height } píxeis.

## Length

error-minlength =
    { builtin-subject } tem de ter pelo menos { $required_length } { $required_length ->
        [one] carácter
        [many] de caracteres
       *[other] caracteres
    }.
error-maxlength =
    { builtin-subject } não pode ter mais de { $required_length } { $required_length ->
        [one] carácter
        [many] de caracteres
       *[other] caracteres
    }.
error-length =
    { builtin-subject } tem de ter exatamente { $required_length } { $required_length ->
        [one] carácter
        [many] de caracteres
       *[other] caracteres
    }.
error-length-range =
    { builtin-subject } tem de ter entre { $min } e { $max } { $max ->
        [one] carácter
        [many] de caracteres
       *[other] caracteres
    }.
error-min-words =
    { builtin-subject } tem de ter pelo menos { $min } { $min ->
        [one] palavra
        [many] de palavras
       *[other] palavras
    }.
error-max-words =
    { builtin-subject } não pode ter mais de { $max } { $max ->
        [one] palavra
        [many] de palavras
       *[other] palavras
    }.
error-min-items =
    { builtin-subject } tem de ter pelo menos { $min } { $min ->
        [one] elemento
        [many] de elementos
       *[other] elementos
    }.
error-max-items =
    { builtin-subject } não pode ter mais de { $max } { $max ->
        [one] elemento
        [many] de elementos
       *[other] elementos
    }.
error-unique-items = { builtin-subject } não pode conter elementos repetidos.
error-min-choices =
    Selecione pelo menos { $min } { $min ->
        [one] opção
        [many] de opções
       *[other] opções
    }{ builtin-for-field }.
error-max-choices =
    Selecione no máximo { $max } { $max ->
        [one] opção
        [many] de opções
       *[other] opções
    }{ builtin-for-field }.

## Number

error-min = { builtin-value } tem de ser igual ou superior a { $min }.
error-max = { builtin-value } tem de ser igual ou inferior a { $max }.
error-greater-than = { builtin-value } tem de ser superior a { $min }.
error-less-than = { builtin-value } tem de ser inferior a { $max }.
error-range = { builtin-value } tem de estar entre { $min } e { $max }.
error-multiple-of = { builtin-value } tem de ser múltiplo de { $step }.
error-digits =
    { $fraction ->
        [0] { builtin-subject } tem de conter um número inteiro com um máximo de { $integer } { $integer ->
            [one] algarismo
            [many] de algarismos
           *[other] algarismos
        }.
       *[other] { builtin-subject } pode ter no máximo { $integer } { $integer ->
            [one] algarismo
            [many] de algarismos
           *[other] algarismos
        } antes da vírgula e { $fraction } depois.
    }
error-greater-than-field = { builtin-enter } um valor superior ao do { builtin-other }.
error-less-than-field = { builtin-enter } um valor inferior ao do { builtin-other }.

## Date and time

error-min-date = { builtin-enter } uma data igual ou posterior a { DATETIME($min, timeStyle: "auto") }.
error-max-date = { builtin-enter } uma data igual ou anterior a { DATETIME($max, timeStyle: "auto") }.
error-after = { builtin-enter } uma data posterior a { DATETIME($min, timeStyle: "auto") }.
error-before = { builtin-enter } uma data anterior a { DATETIME($max, timeStyle: "auto") }.
error-date-range = { builtin-enter } uma data entre { DATETIME($min, timeStyle: "auto") } e { DATETIME($max, timeStyle: "auto") }.
error-min-time = { builtin-enter } { DATETIME($min, timeStyle: "auto") } ou uma hora posterior.
error-max-time = { builtin-enter } { DATETIME($max, timeStyle: "auto") } ou uma hora anterior.
error-past = { builtin-enter } uma data passada.
error-future = { builtin-enter } uma data futura.
error-min-age =
    Tem de ter pelo menos { $min } { $min ->
        [one] ano
        [many] de anos
       *[other] anos
    }.
error-leap-year = { builtin-value } tem de corresponder a um ano bissexto.
error-after-field = { builtin-enter } uma data posterior à do { builtin-other }.
error-before-field = { builtin-enter } uma data anterior à do { builtin-other }.

## Text

error-alpha = { builtin-subject } só pode conter letras.
error-alphanumeric = { builtin-subject } só pode conter letras e algarismos.
error-numeric = { builtin-subject } só pode conter algarismos.
error-ascii = { builtin-subject } só pode conter letras de A a Z sem acentos, algarismos e símbolos comuns.
error-lowercase = { builtin-subject } não pode conter maiúsculas.
error-uppercase = { builtin-subject } não pode conter minúsculas.
error-mixed-case = { builtin-subject } tem de conter letras maiúsculas e minúsculas.
error-no-spaces = { builtin-subject } não pode conter espaços.
error-control-characters = { builtin-subject } não pode conter caracteres invisíveis.
error-contains = { builtin-subject } tem de conter «{ $text }».
error-not-contains = { builtin-subject } não pode conter «{ $text }».
error-starts-with = { builtin-value } tem de começar por «{ $text }».
error-ends-with = { builtin-value } tem de terminar em «{ $text }».
error-pattern =
    { $has_label ->
        [true] Preencha { builtin-object } no formato correto.
       *[false] Utilize o formato correto.
    }

## Passwords

error-needs-lowercase = { builtin-subject } tem de incluir pelo menos uma letra minúscula.
error-needs-uppercase = { builtin-subject } tem de incluir pelo menos uma letra maiúscula.
error-needs-digit = { builtin-subject } tem de incluir pelo menos um algarismo.
error-needs-symbol = { builtin-subject } tem de incluir pelo menos um símbolo, como ! ou #.
error-weak-password = Esta palavra-passe é demasiado fácil de adivinhar. Escolha uma mais longa ou menos comum.
error-breached-password = Esta palavra-passe foi exposta numa fuga de dados. Escolha outra.

## Value

error-equal = { builtin-value } tem de ser «{ $expected }».
error-not-equal = { builtin-value } não pode ser «{ $forbidden }».
error-one-of = { builtin-value } tem de ser { LIST($options, type: "or") }.
error-not-one-of = { builtin-value } não pode ser { LIST($options, type: "or") }.
error-choice = Selecione uma das opções disponíveis{ builtin-for-field }.
error-same-as = { builtin-subject } tem de ser igual ao { builtin-other }.
error-different-from = { builtin-subject } tem de ser diferente do { builtin-other }.
error-taken = O que introduziu{ builtin-for-field } já está a ser utilizado. Indique uma alternativa.
error-invalid =
    { $has_label ->
        [true] Verifique { builtin-object } e tente novamente.
       *[false] Verifique o que introduziu e tente novamente.
    }

## The request

error-bad-request = Não foi possível ler o pedido. Verifique-o e tente novamente.
error-unsupported-media-type = Os dados foram enviados num formato que não é suportado.
error-too-large = O conteúdo enviado é demasiado grande. Reduza o tamanho e tente novamente.
error-unauthorized = Inicie sessão para continuar.
error-wrong-credentials = Os dados de acesso estão incorretos. Verifique-os e tente novamente.
error-forbidden = Não tem permissão para realizar esta ação.
error-not-found = Não encontrámos o que procura.
error-conflict = Estes dados entram em conflito com outros já guardados. Verifique-os e tente novamente.
error-expired = Este elemento expirou e já não pode ser utilizado.
error-rate-limited =
    Demasiadas tentativas. Tente novamente { $wait_unit ->
        [second] dentro de { $wait } { $wait ->
            [one] segundo
            [many] de segundos
           *[other] segundos
        }
        [minute] dentro de { $wait } { $wait ->
            [one] minuto
            [many] de minutos
           *[other] minutos
        }
        [hour] dentro de { $wait } { $wait ->
            [one] hora
            [many] de horas
           *[other] horas
        }
       *[other] mais tarde
    }.
error-server-error = Ocorreu um erro do nosso lado. Tente novamente mais tarde.

## Labels

field-name = Nome
field-first-name = Nome próprio
field-middle-name = Nome do meio
field-last-name = Apelido
field-full-name = Nome completo
field-display-name = Nome a apresentar
field-nickname = Alcunha
field-username = Nome de utilizador
field-email = E-mail
field-confirm-email = Confirmar e-mail
field-password = Palavra-passe
field-current-password = Palavra-passe atual
field-new-password = Nova palavra-passe
field-confirm-password = Confirmar palavra-passe
field-phone = Telefone
field-mobile-phone = Telemóvel
field-address = Morada
field-address-line1 = Morada (linha 1)
field-address-line2 = Morada (linha 2)
field-billing-address = Morada de faturação
field-shipping-address = Morada de entrega
field-street = Rua
field-house-number = Número da porta
field-apartment = Apartamento
field-city = Localidade
field-region = Região
field-postal-code = Código postal
field-country = País
field-company = Empresa
field-job-title = Cargo
field-website = Site
field-url = URL
field-language = Idioma
field-date-of-birth = Data de nascimento
field-age = Idade
field-start-date = Data de início
field-end-date = Data de fim
field-date = Data
field-time = Hora
field-message = Mensagem
field-comment = Comentário
field-notes = Observações
field-description = Descrição
field-category = Categoria
field-tags = Etiquetas
field-quantity = Quantidade
field-amount = Montante
field-price = Preço
field-currency = Moeda
field-card-number = Número do cartão
field-cardholder-name = Titular do cartão
field-expiry-date = Data de validade
field-security-code = Código de segurança
field-iban = IBAN
field-vat-number = NIF
field-coupon-code = Código de desconto
field-verification-code = Código de verificação
field-api-key = Chave de API
field-file = Ficheiro
field-photo = Fotografia
