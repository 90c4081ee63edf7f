//! The words of a line of haproxy.cfg.

/// Splits a line at spaces, without its quotes and its comment. Returns `None` if a quote is not closed.
pub fn of(line: &str) -> Option<Vec<String>> {
    let (mut words, mut word, mut quote) = (Vec::new(), None::<String>, None);
    let mut letters = line.chars();
    while let Some(letter) = letters.next() {
        match (letter, quote) {
            ('#', None) => break,
            ('"' | '\'', None) => {
                quote = Some(letter);
                word.get_or_insert_default();
            }
            _ if quote == Some(letter) => quote = None,
            ('\\', None | Some('"')) => word.get_or_insert_default().extend(letters.next()),
            (_, None) if letter.is_whitespace() => words.extend(word.take()),
            _ => word.get_or_insert_default().push(letter),
        }
    }
    words.extend(word);
    quote.is_none().then_some(words)
}

/// Tells whether a word holds an environment variable, or a mark of a template language.
pub fn is_placeholder(word: &str) -> bool {
    word.contains(['$', '{', '}', '<', '%'])
}

/// Tells whether a word is among those of a list with spaces between them.
pub fn among(list: &'static str, word: &str) -> Option<&'static str> {
    list.split_whitespace().find(|&known| known == word)
}
