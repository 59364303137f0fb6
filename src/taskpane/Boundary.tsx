import { Component, type ReactNode } from "react";
import { Frame } from "./Frame";
import { FaultMessage } from "./shared/FaultMessage";
import { PageHeading } from "./shared/PageHeading";

interface State {
  fault?: { error: unknown };
}

/** Keeps a fault in drawing from blanking the pane. Starting afresh loses nothing: the model is in the workbook. */
export class Boundary extends Component<{ children: ReactNode }, State> {
  override state: State = {};

  static getDerivedStateFromError(error: unknown): State {
    return { fault: { error } };
  }

  override render(): ReactNode {
    const { fault } = this.state;
    if (!fault) return this.props.children;
    return (
      <Frame page="fault">
        <PageHeading>This page could not be shown</PageHeading>
        <FaultMessage error={fault.error} retry={() => this.setState({ fault: undefined })} />
      </Frame>
    );
  }
}
