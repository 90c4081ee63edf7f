//! The words for building the ring from a number line.

phrases! {
    every_hash(last) => "Every hash, from 0 to {last}", "所有的哈希值：从 0 到 {last}";
    hashes_to(name, position) => "{name} hashes to {position}", "{name} 的哈希值是 {position}";
    keys_placed => "Each key stands at its hash", "每个键都位于自己的哈希值处";
    bending => "Bend the line", "把数轴弯起来";
    joined(last) => "After {last} comes 0", "{last} 之后就是 0";
    servers_placed => "Servers and keys share one ring", "服务器和键在同一个环上";
    owns(server, first, last) => "{server} owns {first} to {last}", "{first} 到 {last} 归 {server}";
    all_owned => "Every key has an owner", "每个键都有了归属";
}
