//! The page around the sandbox: actions, dialogs and notices.

phrases! {
    title => "Ringside: learn consistent hashing", "Ringside：动手学一致性哈希";
    title_of(view) => "{view} · Ringside", "{view} · Ringside";
    views => "Views", "视图";
    sandbox => "Sandbox", "沙盒";
    lessons => "Lessons", "课程";
    not_in_this_step => "This step of the lesson does not allow that.", "课程的这一步不能这样操作。";
    download_csv => "Download these figures as CSV", "把这些数据下载为 CSV";
    run_again => "Run again", "重新运行";
    other_language => "中文", "English";
    menu => "More", "更多";
    close => "Close", "关闭";
    cancel => "Cancel", "取消";
    loading => "Loading…", "正在加载…";
    try_again => "Try again", "重试";
    working => "Working…", "正在计算…";

    undo => "Undo", "撤销";
    redo => "Redo", "重做";
    share => "Share", "分享";
    save => "Save as a file", "保存为文件";
    open => "Open a file…", "打开文件…";
    import => "Import servers or keys…", "导入服务器或键…";
    plan_briefly => "Plan", "规划";
    import_title => "Import", "导入";
    earlier_work => "Earlier work…", "以前的场景…";
    start_over => "Start over", "重新开始";
    switch_theme => "Switch light and dark", "切换浅色与深色";
    shortcuts => "Keyboard shortcuts", "键盘快捷键";
    character_shortcuts => "Use the shortcuts that are a single character", "启用单字符快捷键";
    play_or_pause => "Play or pause", "播放或暂停";
    step_back => "Step back", "上一步";
    step_forward => "Step forward", "下一步";
    replay => "Replay", "重播";
    skip => "Skip to the end", "跳到结尾";
    zoom_in => "Zoom in", "放大";
    zoom_out => "Zoom out", "缩小";
    whole_ring => "Show the whole ring", "显示整个环";
    pan_back => "Look further anticlockwise", "向逆时针方向查看";
    pan_on => "Look further clockwise", "向顺时针方向查看";
    go_to_lookup => "Look up a key", "查找一个键";
    in_the_picture => "In the picture", "在图中";
    choose_item => "Choose a server, virtual node or key", "选择服务器、虚拟节点或键";
    move_item => "Move it along a ring; with Shift, further", "沿环移动它；按住 Shift 步幅更大";
    remove_item => "Remove it", "移除它";
    activate_item => "Look up the chosen key", "查找选中的键";
    cancel_gesture => "Cancel a drag, a selection or a notice", "取消拖动、选择或提示";

    disk_link_copied => "Link copied. It opens only on a computer that has this file in the same place. Anyone else can put the part from # on after the address of their own copy.",
        "链接已复制。它只能在同一位置存有这个文件的电脑上打开。其他人可以把从 # 开始的部分接在自己那份文件的地址后面。";
    download_one_file => "Download Ringside as one file", "把 Ringside 下载为单个文件";
    link_copied => "Link copied. It holds the whole scenario.", "链接已复制，其中包含完整的场景。";
    long_link_copied(size) => "Link copied. At {size} it may be too long for some apps: a saved file is safer.",
        "链接已复制。它有 {size}，对某些应用可能太长，保存为文件更稳妥。";
    copy_by_hand => "The browser would not copy it. Copy this link:", "浏览器不允许自动复制，请手动复制这个链接：";
    link_opened => "Opened from a link. Undo brings back what was here before.", "已从链接打开。撤销即可回到之前的场景。";
    ignored_fields(fields) => "Opened, ignoring fields that Ringside does not know: {fields}.", "已打开，但忽略了无法识别的字段：{fields}。";
    could_not_open(name, cause) => "Could not open {name}. {cause}", "无法打开 {name}。{cause}";
    file_unreadable => "The browser could not read it.", "浏览器无法读取它。";
    storage_refused => "This browser’s storage is full or blocked, so a reload would lose your latest work. Share a link or save a file to keep it.",
        "浏览器的存储已满或被禁用，刷新后会丢失最新的改动。请分享链接或保存为文件。";
    earlier_work_not_kept => "The work that was here could not be stored. Undo brings it back, so that you can save it as a file.",
        "之前的场景未能存储。撤销即可找回它，然后可以保存为文件。";
    saving => "Saving…", "正在保存…";
    not_saved => "Not saved: a reload would lose work", "未保存：刷新会丢失改动";
    document_missing => "The browser no longer has its contents.", "浏览器中已没有它的内容。";
    stored_work_unreadable(cause) => "Your saved work could not be opened, and is kept under “Earlier work”. {cause}",
        "无法打开之前保存的场景，它仍保留在“以前的场景”中。{cause}";
    earlier_work_title => "Earlier work", "以前的场景";
    no_earlier_work => "This browser holds no other scenario.", "这个浏览器里没有其他场景。";
    unreadable => "Cannot be read", "无法读取";
    open_entry => "Open", "打开";
    download_entry => "Download", "下载";
    delete_entry => "Delete", "删除";
    confirm_delete => "Delete for good", "永久删除";
}
