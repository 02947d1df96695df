import type { JSX } from "preact";
import { Fold } from "../ui/Fold.tsx";

export function About(): JSX.Element {
  return (
    <>
      <p>
        Airfield is a playground for wireless-network algorithms. It runs in your browser alone: no scene leaves this
        device unless you share it. Each lab's lesson names the research that it comes from.
      </p>
      <h3>Licences</h3>
      <div>
        {LICENCES.map(({ name, text }) => (
          <Fold key={name} title={name}>
            <pre class="licence">{text}</pre>
          </Fold>
        ))}
      </div>
    </>
  );
}
