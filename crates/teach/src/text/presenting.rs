//! Presenter mode, and the list of shortcuts.

phrases! {
    present => "Present", "演示";
    end => "End", "结束";
    end_presenting => "End presenting", "结束演示";
    controls => "Controls", "控件";
    begun => "Presenting. Page Down goes forward, and Escape ends.", "正在演示。按 Page Down 前进，按 Esc 结束。";
    ended => "Presenting has ended.", "演示已结束。";
    unblank => "The screen is blank. Press any key to go on.", "屏幕已变黑，按任意键继续。";
    needs_a_hand => "This goal takes more than one move. Do it by hand, or press again to go on.",
        "这个目标需要多次操作才能完成。请手动操作，或再按一次继续。";
    last_step => "That was the last step.", "已经是最后一步了。";

    anywhere => "Anywhere", "通用";
    animation => "Animation", "动画";
    zoom => "Zoom", "缩放";
    presenting => "Presenting", "演示";
    forward => "Forward", "前进";
    back => "Back", "后退";
    blank => "Blank the screen", "黑屏";
}
