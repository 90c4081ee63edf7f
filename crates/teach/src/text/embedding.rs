//! Ringside in other people's pages and slides.

phrases! {
    open_in_full => "Open in Ringside", "在 Ringside 中打开";
    reset => "Back to the first scene", "回到初始场景";
    zoom_hint => "Pinch, or hold Ctrl and scroll, to zoom in.", "双指缩放，或按住 Ctrl 滚动，即可放大。";

    embed => "Embed…", "嵌入网页…";
    embed_title => "Embed", "嵌入网页";
    embed_explained => "Paste this into your page. Readers get what you see now, live, and their own saved work is left alone.",
        "把这段代码粘贴到你的网页里。读者可以直接操作你现在看到的内容，他们自己保存的场景不受影响。";
    snippet => "HTML", "HTML 代码";
    copy => "Copy", "复制";
    copied => "Copied.", "已复制。";
    copy_by_hand => "The browser would not copy it. It is selected: copy it by hand.", "浏览器不允许自动复制。代码已选中，请手动复制。";
    try_it => "Try it in a new tab", "在新标签页中试用";
    frame_title(subject) => "Ringside, an interactive figure of consistent hashing: {subject}", "Ringside 一致性哈希交互图：{subject}";
    long_snippet(size) => "At {size} it may be too long for some editors. Generated keys take less room than listed ones.",
        "这段代码有 {size}，对某些编辑器可能太长。自动生成的键比逐个列出的键更省空间。";

    pictures => "Save a picture…", "保存图片…";
    pictures_title => "Pictures for slides", "幻灯片用图";
    pictures_explained => "PNG goes anywhere. SVG stays editable.", "PNG 随处可用，SVG 可以继续编辑。";
    light => "Light", "浅色";
    dark => "Dark", "深色";
    over_ticks => "Time runs to the right, in ticks.", "横轴为时刻。";
    no_pictures => "This view has no picture at the moment.", "当前视图暂时没有图。";
    save_as(picture, format) => "Save “{picture}” as {format}", "把“{picture}”保存为 {format}";
    no_png => "The browser could not make the PNG. The SVG has the same picture.", "浏览器无法生成 PNG，可以改用内容相同的 SVG。";
}
