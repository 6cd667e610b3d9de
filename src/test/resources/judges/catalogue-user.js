// Uses a catalogue's page as a person would, and leaves what it saw in the title.
addEventListener("load", () => {
  const shown = () => Array.from(document.querySelectorAll(".tile h2"), name => name.textContent).join(",");
  const seen = [shown()];
  const name = document.getElementById("name");
  const type = text => {
    name.value = text;
    name.dispatchEvent(new Event("input", { bubbles: true }));
  };
  const start = performance.now();
  type("CAFE");
  seen.push(shown());
  type("");
  document.body.offsetHeight;
  const millis = performance.now() - start;
  for (const id of ["damaged", "twins"]) {
    document.getElementById(id).click();
    seen.push(shown());
    document.getElementById(id).click();
  }
  const image = document.querySelector("img[data-moving]");
  image.dispatchEvent(new Event("pointerover", { bubbles: true }));
  seen.push(image.src.slice(-3), document.querySelector("h2 a").href, Math.round(start), Math.round(millis));
  document.title = "seen:" + encodeURIComponent(seen.join("\n"));
});
