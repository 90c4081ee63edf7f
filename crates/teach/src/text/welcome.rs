//! What the first screen tells a newcomer.

phrases! {
    subject => "Consistent hashing", "一致性哈希";
    rule => "Each key belongs to the first server clockwise from it.", "每个键都归顺时针方向遇到的第一台服务器。";
    marks => "What is on the ring", "环上有什么";
    server_is => "stores the keys in its colour", "存放与它同色的键";
    virtual_node_is => "another spot for one server", "同一台服务器在环上的另一个位置";
    key_is => "data, placed by its hash", "一份数据，位置由哈希值决定";
    new_here => "New to consistent hashing?", "第一次接触一致性哈希？";
    see_examples => "See examples", "看看示例";
}
