### Brazilian Portuguese (pt-BR). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Labels follow "campo" or a preposition, so nothing agrees with them. Exact millions take "de".
### No article comes before a time, because it changes with the hour ("à 1:30", "às 2:30").

## Shared words

builtin-this-field = Este campo
builtin-subject =
    { $has_label ->
        [true] O campo “{ $field }”
       *[false] Este campo
    }
builtin-object =
    { $has_label ->
        [true] o campo “{ $field }”
       *[false] este campo
    }
builtin-for-field =
    { $has_label ->
        [true] {" "}em “{ $field }”
       *[false] {""}
    }
builtin-file = O arquivo escolhido{ builtin-for-field }
builtin-other =
    { $has_other ->
        [true] campo “{ $other }”
       *[false] outro campo
    }
builtin-value =
    { $has_label ->
        [true] { builtin-subject }
       *[false] O valor
    }
builtin-enter =
    { $has_label ->
        [true] Em “{ $field }”, informe
       *[false] Informe
    }

## Pieces

builtin-quoted = “{ $text }”
builtin-true = sim
builtin-false = não
builtin-item = Item { $position } de { $list }
builtin-position = Item { $position }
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

builtin-problem-title = Algumas informações não são válidas
builtin-status-title =
    { $status ->
        [400] Não foi possível ler a solicitação
        [401] Você precisa fazer login
        [403] Você não tem acesso
        [404] Não encontrado
        [409] Há um conflito com dados existentes
        [410] Não está mais disponível
        [413] A solicitação é grande demais
        [415] O formato não é aceito
        [429] Excesso de solicitações
        [500] Tivemos um problema técnico
       *[other] Não foi possível concluir a solicitação
    }
builtin-summary-heading =
    { $count ->
        [one] Há { $count } problema para corrigir
        [many] Há { $count } de problemas para corrigir
       *[other] Há { $count } problemas para corrigir
    }
builtin-submit = Enviar

## Presence

error-required =
    { $is_question ->
        [true] Responda à pergunta “{ $field }”.
       *[false] Preencha { builtin-object }.
    }
error-required-true =
    { $has_label ->
        [true] Marque “{ $field }” para continuar.
       *[false] Marque esta caixa para continuar.
    }
error-required-choice = Selecione uma opção{ builtin-for-field }.
error-required-with = Além do { builtin-other }, preencha também { builtin-object }.
error-required-any = Preencha o campo { LIST($fields, type: "or") }.
error-only-one = Preencha apenas um dos campos { LIST($fields) }.
error-empty = { builtin-subject } deve ficar em branco.
error-read-only = { builtin-subject } não pode ser alterado.
error-unknown-field = Remova { builtin-object }, pois ele não é aceito aqui.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } deve conter um texto.
        [number] { builtin-subject } deve conter um número.
        [integer] { builtin-subject } deve conter um número inteiro.
        [boolean] { builtin-value } deve ser verdadeiro ou falso.
        [array] { builtin-subject } deve conter uma lista.
        [object] { builtin-subject } deve conter um grupo de campos.
        [null] { builtin-subject } não pode conter nenhum valor.
       *[other] { builtin-subject } deve conter outro tipo de valor.
    }
error-integer = Informe um número inteiro{ builtin-for-field }.
error-number = Informe um número{ builtin-for-field }.
error-date = Informe uma data válida{ builtin-for-field }.
error-datetime = Informe data e hora válidas{ builtin-for-field }.
error-time = { builtin-enter } um horário válido (horas e minutos).

## Format

error-email =
    { $has_label ->
        [true] { builtin-subject } deve estar no formato nome@example.com.
       *[false] Informe um e-mail no formato nome@example.com.
    }
error-url = { builtin-enter } um endereço da web como https://example.com.
error-phone = Informe um número de telefone válido{ builtin-for-field }.
error-ip = Informe um endereço IP válido{ builtin-for-field }.
error-uuid = Informe um UUID válido{ builtin-for-field }.
error-credit-card = Informe um número de cartão válido{ builtin-for-field }.
error-country-code = Informe um código de país válido{ builtin-for-field }.
error-hex = { builtin-subject } deve conter apenas dígitos de 0 a 9 e letras de A a F.
error-base64 = { builtin-subject } deve conter um texto válido em Base64.
error-iban = Informe um IBAN válido{ builtin-for-field }.
error-postal-code = Informe um CEP válido{ builtin-for-field }.
error-hostname = { builtin-enter } um nome de domínio como example.com.
error-slug = { builtin-subject } deve conter apenas letras minúsculas sem acento (a-z), números e hifens.

## Files

error-required-file = Escolha um arquivo{ builtin-for-field }.
error-upload-failed = Não foi possível enviar o arquivo escolhido{ builtin-for-field }. Tente novamente.
error-empty-file = { builtin-file } está vazio. Escolha outro.
error-file-type = { builtin-file } deve estar no formato { LIST($types, type: "or") }.
error-min-file-size = { builtin-file } deve ter pelo menos { builtin-file-size }.
error-max-file-size = { builtin-file } deve ter no máximo { builtin-file-size }.
error-max-files =
    Escolha no máximo { $max } { $max ->
        [one] arquivo
        [many] de arquivos
       *[other] arquivos
    }{ builtin-for-field }.
error-min-image-size = A imagem escolhida{ builtin-for-field } deve ter pelo menos { $width } × { $height } pixels.
error-max-image-size = A imagem escolhida{ builtin-for-field } deve ter no máximo { $width } × { $height } pixels.

## Length

error-minlength =
    { builtin-subject } deve ter pelo menos { $required_length } { $required_length ->
        [one] caractere
        [many] de caracteres
       *[other] caracteres
    }.
error-maxlength =
    { builtin-subject } deve ter no máximo { $required_length } { $required_length ->
        [one] caractere
        [many] de caracteres
       *[other] caracteres
    }.
error-length =
    { builtin-subject } deve ter exatamente { $required_length } { $required_length ->
        [one] caractere
        [many] de caracteres
       *[other] caracteres
    }.
error-length-range =
    { builtin-subject } deve ter de { $min } a { $max } { $max ->
        [one] caractere
        [many] de caracteres
       *[other] caracteres
    }.
error-min-words =
    { builtin-subject } deve ter pelo menos { $min } { $min ->
        [one] palavra
        [many] de palavras
       *[other] palavras
    }.
error-max-words =
    { builtin-subject } deve ter no máximo { $max } { $max ->
        [one] palavra
        [many] de palavras
       *[other] palavras
    }.
error-min-items =
    { builtin-subject } deve ter pelo menos { $min } { $min ->
        [one] item
        [many] de itens
       *[other] itens
    }.
error-max-items =
    { builtin-subject } deve ter no máximo { $max } { $max ->
        [one] item
        [many] de itens
       *[other] itens
    }.
error-unique-items = { builtin-subject } não pode conter itens repetidos.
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

error-min = { builtin-value } deve ser maior ou igual a { $min }.
error-max = { builtin-value } deve ser menor ou igual a { $max }.
error-greater-than = { builtin-value } deve ser maior que { $min }.
error-less-than = { builtin-value } deve ser menor que { $max }.
error-range = { builtin-value } deve estar entre { $min } e { $max }.
error-multiple-of = { builtin-value } deve ser múltiplo de { $step }.
error-digits =
    { $fraction ->
        [0] { builtin-subject } deve conter um número inteiro com no máximo { $integer } { $integer ->
            [one] dígito
            [many] de dígitos
           *[other] dígitos
        }.
       *[other] { builtin-subject } deve ter no máximo { $integer } { $integer ->
            [one] dígito
            [many] de dígitos
           *[other] dígitos
        } antes da vírgula e { $fraction } depois.
    }
error-greater-than-field = { builtin-enter } um valor maior que o do { builtin-other }.
error-less-than-field = { builtin-enter } um valor menor que o do { builtin-other }.

## Date and time

error-min-date = { builtin-enter } uma data a partir de { DATETIME($min, timeStyle: "auto") }.
error-max-date = { builtin-enter } uma data até { DATETIME($max, timeStyle: "auto") }.
error-after = { builtin-enter } uma data posterior a { DATETIME($min, timeStyle: "auto") }.
error-before = { builtin-enter } uma data anterior a { DATETIME($max, timeStyle: "auto") }.
error-date-range = { builtin-enter } uma data entre { DATETIME($min, timeStyle: "auto") } e { DATETIME($max, timeStyle: "auto") }.
error-min-time = { builtin-enter } um horário a partir de { DATETIME($min, timeStyle: "auto") }.
error-max-time = { builtin-enter } um horário até { DATETIME($max, timeStyle: "auto") }.
error-past = { builtin-enter } uma data passada.
error-future = { builtin-enter } uma data futura.
error-min-age =
    Você precisa ter pelo menos { $min } { $min ->
        [one] ano
        [many] de anos
       *[other] anos
    }.
error-leap-year = { builtin-value } deve corresponder a um ano bissexto.
error-after-field = { builtin-enter } uma data posterior à do { builtin-other }.
error-before-field = { builtin-enter } uma data anterior à do { builtin-other }.

## Text

error-alpha = { builtin-subject } deve conter apenas letras.
error-alphanumeric = { builtin-subject } deve conter apenas letras e números.
error-numeric = { builtin-subject } deve conter apenas números.
error-ascii = { builtin-subject } deve conter apenas letras de A a Z sem acento, números e símbolos comuns.
error-lowercase = { builtin-subject } não pode conter letras maiúsculas.
error-uppercase = { builtin-subject } não pode conter letras minúsculas.
error-mixed-case = { builtin-subject } deve conter letras maiúsculas e minúsculas.
error-no-spaces = { builtin-subject } não pode conter espaços.
error-control-characters = { builtin-subject } não pode conter caracteres invisíveis.
error-contains = { builtin-subject } deve conter “{ $text }”.
error-not-contains = { builtin-subject } não pode conter “{ $text }”.
error-starts-with = { builtin-value } deve começar com “{ $text }”.
error-ends-with = { builtin-value } deve terminar com “{ $text }”.
error-pattern =
    { $has_label ->
        [true] Preencha { builtin-object } no formato correto.
       *[false] Use o formato correto.
    }

## Passwords

error-needs-lowercase = { builtin-subject } deve ter pelo menos uma letra minúscula.
error-needs-uppercase = { builtin-subject } deve ter pelo menos uma letra maiúscula.
error-needs-digit = { builtin-subject } deve ter pelo menos um número.
error-needs-symbol = { builtin-subject } deve ter pelo menos um caractere especial, como ! ou #.
error-weak-password = Esta senha é muito fácil de adivinhar. Escolha uma mais longa ou menos comum.
error-breached-password = Esta senha apareceu em um vazamento de dados. Escolha outra.

## Value

error-equal = { builtin-value } deve ser “{ $expected }”.
error-not-equal = { builtin-value } não pode ser “{ $forbidden }”.
error-one-of = { builtin-value } deve ser { LIST($options, type: "or") }.
error-not-one-of = { builtin-value } não pode ser { LIST($options, type: "or") }.
error-choice = Selecione uma das opções disponíveis{ builtin-for-field }.
error-same-as = { builtin-subject } deve ser igual ao { builtin-other }.
error-different-from = { builtin-subject } deve ser diferente do { builtin-other }.
error-taken = O dado informado{ builtin-for-field } já está em uso. Informe outro.
error-invalid =
    { $has_label ->
        [true] Confira { builtin-object } e tente novamente.
       *[false] Confira o que você digitou e tente novamente.
    }

## The request

error-bad-request = Não foi possível ler a solicitação. Confira os dados e tente novamente.
error-unsupported-media-type = Os dados foram enviados em um formato que não é aceito.
error-too-large = O conteúdo enviado é grande demais. Reduza o tamanho e tente novamente.
error-unauthorized = Faça login para continuar.
error-wrong-credentials = Os dados de acesso estão incorretos. Confira e tente novamente.
error-forbidden = Você não tem permissão para fazer isso.
error-not-found = Não encontramos o que você procura.
error-conflict = Há um conflito com informações já salvas. Confira os dados e tente novamente.
error-expired = Este item expirou e não pode mais ser usado.
error-rate-limited =
    Muitas tentativas. Tente novamente { $wait_unit ->
        [second] em { $wait } { $wait ->
            [one] segundo
            [many] de segundos
           *[other] segundos
        }
        [minute] em { $wait } { $wait ->
            [one] minuto
            [many] de minutos
           *[other] minutos
        }
        [hour] em { $wait } { $wait ->
            [one] hora
            [many] de horas
           *[other] horas
        }
       *[other] mais tarde
    }.
error-server-error = Tivemos um problema técnico. Tente novamente mais tarde.

## Labels

field-name = Nome
field-first-name = Nome
field-middle-name = Nome do meio
field-last-name = Sobrenome
field-full-name = Nome completo
field-display-name = Nome de exibição
field-nickname = Apelido
field-username = Nome de usuário
field-email = E-mail
field-confirm-email = Confirmar e-mail
field-password = Senha
field-current-password = Senha atual
field-new-password = Nova senha
field-confirm-password = Confirmar senha
field-phone = Telefone
field-mobile-phone = Celular
field-address = Endereço
field-address-line1 = Endereço (linha 1)
field-address-line2 = Complemento
field-billing-address = Endereço de cobrança
field-shipping-address = Endereço de entrega
field-street = Rua
field-house-number = Número
field-apartment = Apartamento
field-city = Cidade
field-region = Região
field-postal-code = CEP
field-country = País
field-company = Empresa
field-job-title = Cargo
field-website = Site
field-url = URL
field-language = Idioma
field-date-of-birth = Data de nascimento
field-age = Idade
field-start-date = Data de início
field-end-date = Data de término
field-date = Data
field-time = Horário
field-message = Mensagem
field-comment = Comentário
field-notes = Observações
field-description = Descrição
field-category = Categoria
field-tags = Tags
field-quantity = Quantidade
field-amount = Valor
field-price = Preço
field-currency = Moeda
field-card-number = Número do cartão
field-cardholder-name = Nome impresso no cartão
field-expiry-date = Data de validade
field-security-code = Código de segurança
field-iban = IBAN
field-vat-number = Número de identificação fiscal
field-coupon-code = Cupom de desconto
field-verification-code = Código de verificação
field-api-key = Chave de API
field-file = Arquivo
field-photo = Foto
