//! What is a list, and what only has lines.

use super::*;

#[test]
fn a_plain_list_of_keys_is_one_whatever_its_keys_look_like() {
    for text in [
        "home page\nabout us\ncontact",
        "The Lord of the Rings\nA Tale of Two Cities\nMoby Dick",
        "how to tie a tie\nuse case diagram\nweather in new york today\ncheap flights",
        "10 Downing Street\n221 Baker Street\n4 Privet Drive",
        "iphone 15\npixel 8\ngalaxy 24",
        "GET /index.html\nPOST /login",
        "user=1001\nuser=1002\nuser=1003",
        "dXNlcjox\ndXNlcjoxMA==\ndXNlcjoxMDA=",
        "/search?q=a&page=2\n/search?q=b\n/",
        "{user1}:cart\ncart:{2}\nf(1)",
        "2026-12-24 09:00:01\n2026-12-24 09:00:02",
        "1001\n1002\n007",
        "-1\n-2\n+3",
        "a|b\nc|d",
        "北京 朝阳\n上海 浦东",
        "apple",
        "#rust\n#wasm",
    ] {
        let reading = read(text);
        assert_eq!((reading.settled.kind, reading.scenario().err()), (Some(Kind::Keys), None), "{text}");
        assert_eq!(names(&reading), Vec::from_iter(text.lines()));
    }
}

#[test]
fn other_texts_are_asked_about_and_become_keys_only_if_the_user_says_so() {
    for text in [
        "import os\n\ndef main():\n    print(os.getcwd())\n\nmain()",
        "fn place(key, server) {\n    let n = hash(key);\n    n % 4\n}",
        "package main\nimport \"fmt\"\nfunc main() {\n\tfmt.Println(1)\n}",
        "SELECT id\nFROM users\nWHERE id > 3;",
        "Consistent hashing moves few keys.\nEach server name is hashed to a point on a ring, and so is each key.",
        "一致性哈希只移动少量的键。\n每台服务器都对应环上的一个点。",
        "Dec 24 09:00:01 box sshd[1]: Accepted publickey\nDec 24 09:00:02 box cron[2]: started",
        "2026-12-24T09:00:01Z INFO started\n2026-12-24T09:00:02Z WARN slow",
        "[2026-12-24 09:00:01] worker started\n[2026-12-24 09:00:02] worker stopped",
        "[client]\ntimeout=5\nretries=3",
        "[package]\nedition = \"2024\"",
        "dependencies:\n  - numpy\n  - pandas",
        "<config>\n  <size>3</size>\n</config>",
        "#!/bin/sh\nmake\nls",
        "cd /srv\nls -la\nmake install",
        "bind 127.0.0.1\ndaemonize yes\ndatabases 16\nmaxmemory 2gb",
        "127.0.0.1 localhost\n10.0.0.5 build",
        "# Defaults\n#SHELL=/bin/sh\n#SKEL=/etc/skel",
        "-d\n-m 64\n-p 11211",
        "Host *\n  HashKnownHosts yes\n  Compression no",
        "This is the manual.\n\n| Key | Action |\n|---|---|\n| F5 | Start |\n\nPress one of them.\nThe show then starts.",
        "FROM debian\nRUN make\nEXPOSE 80",
    ] {
        let reading = read(text);
        let cause = reading.scenario().err().map(|refusal| &refusal.cause);
        assert_eq!((reading.settled.kind, cause), (None, Some(&Note::UnknownFormat)), "{text}");
        let exact =
            Choices { kind: Some(Kind::Keys), delimiter: Some(Delimiter::WholeLines), ..Choices::default() };
        assert_eq!(names(&read_with(&exact, text))[0], text.lines().next().unwrap());
    }
}
