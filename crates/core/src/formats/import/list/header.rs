//! The names that people give to columns.

use super::Role;

use super::{Kind, amount};

const WORDS: [(Role, &str); 6] = [
    (Role::Key, "key keys keyname cachekey 键 键名 键名称 缓存键 关键字 主键"),
    (
        Role::Server,
        "server servers servername host hosts hostname node nodes nodename address addr ip ipaddress endpoint \
         backend instance 服务器 服务器名 服务器名称 服务器地址 节点 节点名 节点名称 主机 主机名 地址 ip地址 实例",
    ),
    (Role::Name, "name names 名称 名字"),
    (Role::Weight, "weight weights 权重 权值 权重值"),
    (
        Role::Requests,
        "requests request requestcount count hits frequency qps 请求 请求数 请求次数 请求量 访问量 访问次数 次数 频率",
    ),
    (Role::Port, "port 端口 端口号"),
];
const LONGEST: usize = 60;

/// Case, spaces, `_`, `-`, quotes, a colon and a unit in brackets make no difference.
pub fn role(cell: &str) -> Option<Role> {
    let name = cell
        .split(['(', '（'])
        .next()
        .map(|name| name.trim().trim_end_matches([':', '：']).trim_start_matches("**").trim_end_matches("**"))
        .filter(|_| cell.len() <= LONGEST)?;
    let word: String =
        name.chars().filter(|letter| !letter.is_whitespace() && !"_-`'".contains(*letter)).collect();
    WORDS
        .iter()
        .find(|(_, words)| words.split(' ').any(|known| known.eq_ignore_ascii_case(&word)))
        .map(|&(role, _)| role)
}

/// Returns each column's role. The list is empty for a row that has a number in it, since `key,5` is data.
pub fn roles(cells: &[impl AsRef<str>]) -> Vec<Option<Role>> {
    if cells.iter().any(|cell| amount::read(cell.as_ref()).is_some()) {
        return Vec::new();
    }
    cells.iter().map(|cell| role(cell.as_ref())).collect()
}

/// Tells whether a cell could name a column, unlike a piece of code or of a sentence.
pub fn is_label(cell: &str) -> bool {
    let is_balanced = cell.matches('(').count() == cell.matches(')').count();
    is_balanced && !cell.contains(['=', '{', '}', ';']) && cell.split_whitespace().count() <= 6
}

/// Tells whether a line could be the title of a list. `dependencies:` above one is YAML.
pub fn is_title(line: &str) -> bool {
    let line = line.trim();
    role(line).is_some()
        || !line.starts_with(|first: char| first.is_ascii_lowercase()) && !line.contains(": ")
}

/// Returns the first column that has the first of these roles that any has.
pub fn column(roles: &[Option<Role>], wanted: &[Role]) -> Option<usize> {
    wanted.iter().find_map(|&wanted| roles.iter().position(|&role| role == Some(wanted)))
}

pub fn kind(roles: &[Option<Role>]) -> Option<Kind> {
    let first_of = |keys: Role, servers: Role| {
        roles
            .iter()
            .flatten()
            .find(|&&role| role == keys || role == servers)
            .map(|&role| if role == keys { Kind::Keys } else { Kind::Servers })
    };
    first_of(Role::Key, Role::Server).or_else(|| first_of(Role::Requests, Role::Weight))
}
